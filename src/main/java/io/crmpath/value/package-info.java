/** Turns what a cell holds into an RDF term: text, IRIs, concepts, numbers, dates and geometry. */
@Internal
@NullMarked
package io.crmpath.value;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
