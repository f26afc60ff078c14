/** Compares two N-Quads files, and writes the SPARQL Update from the old one to the new one. */
@NullMarked
package io.crmpath.internal.publish.diff;

import org.jspecify.annotations.NullMarked;
