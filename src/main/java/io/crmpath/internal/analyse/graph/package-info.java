/** Holds a graph that is larger than the heap, and finds its triples by subject or object. */
@NullMarked
package io.crmpath.internal.analyse.graph;

import org.jspecify.annotations.NullMarked;
