/** Walks a model's paths over a graph, to find its entities and their values. */
@NullMarked
package io.crmpath.internal.analyse.extract;

import org.jspecify.annotations.NullMarked;
