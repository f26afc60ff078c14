/** Generates samples, diagrams, queries, shapes, templates and documentation from a model. */
@NullMarked
package io.crmpath.generate;

import org.jspecify.annotations.NullMarked;
