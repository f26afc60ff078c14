/** Makes Linked Art a language that Jena reads and writes. */
@NullMarked
package io.crmpath.internal.jena;

import org.jspecify.annotations.NullMarked;
