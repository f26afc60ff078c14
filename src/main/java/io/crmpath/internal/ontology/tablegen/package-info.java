/** Makes the tables that the jar ships, from their publishers' files. docs/model-format.md has the commands. */
@NullMarked
package io.crmpath.internal.ontology.tablegen;

import org.jspecify.annotations.NullMarked;
