/** Compares two N-Quads files, and writes the SPARQL Update that leads from the one to the other. */
@NullMarked
package io.crmpath.diff;

import org.jspecify.annotations.NullMarked;
