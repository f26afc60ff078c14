/** Compares two N-Quads files, and writes the SPARQL Update that turns the first into the second. */
@NullMarked
package io.crmpath.diff;

import org.jspecify.annotations.NullMarked;
