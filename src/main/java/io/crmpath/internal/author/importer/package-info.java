/** Interprets the rows of published field tables, and writes them as a model file. */
@NullMarked
package io.crmpath.internal.author.importer;

import org.jspecify.annotations.NullMarked;
