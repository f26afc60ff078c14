/**
 * Turns what a cell holds into an RDF term: the parsers of numbers, concepts and geometry, and the options for a
 * column.
 */
@NullMarked
package io.crmpath.internal.value;

import org.jspecify.annotations.NullMarked;
