/** Parses RDF files offline, with positions in the errors. */
@NullMarked
package io.crmpath.internal.ontology.rdf;

import org.jspecify.annotations.NullMarked;
