/** Parses a mapping file, with its lookup tables and vocabularies, into rules. */
@NullMarked
package io.crmpath.internal.map.load;

import org.jspecify.annotations.NullMarked;
