/** What can be made from a model: samples, diagrams, queries, shapes, templates and documentation. */
@NullMarked
package io.crmpath.generate;

import org.jspecify.annotations.NullMarked;
