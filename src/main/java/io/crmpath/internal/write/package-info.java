/** What all writers of triples share. */
@NullMarked
package io.crmpath.internal.write;

import org.jspecify.annotations.NullMarked;
