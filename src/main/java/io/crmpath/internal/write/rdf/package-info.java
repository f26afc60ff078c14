/** Writes Turtle, TriG, N-Triples, N-Quads and RDF/XML. */
@NullMarked
package io.crmpath.internal.write.rdf;

import org.jspecify.annotations.NullMarked;
