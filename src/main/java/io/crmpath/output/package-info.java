/** The formats in which triples can be written. */
@NullMarked
package io.crmpath.output;

import org.jspecify.annotations.NullMarked;
