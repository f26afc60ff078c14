/** Makes Linked Art a language that Jena reads and writes. */
@NullMarked
package io.crmpath.internal.write.jenalang;

import org.jspecify.annotations.NullMarked;
