/** Generates samples, diagrams, queries and templates from a model. */
@NullMarked
package io.crmpath.internal.author.generate;

import org.jspecify.annotations.NullMarked;
