/** Exports a model as ResearchSpace field definitions. */
@NullMarked
package io.crmpath.internal.author.generate.researchspace;

import org.jspecify.annotations.NullMarked;
