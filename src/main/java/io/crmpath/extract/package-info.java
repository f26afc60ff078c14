/** Reading RDF: follows a model's paths through a graph and extracts flat records. */
@NullMarked
package io.crmpath.extract;

import org.jspecify.annotations.NullMarked;
