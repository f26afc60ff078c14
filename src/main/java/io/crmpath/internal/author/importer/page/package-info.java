/** Reads saved pages and tables into the rows of a field table. */
@NullMarked
package io.crmpath.internal.author.importer.page;

import org.jspecify.annotations.NullMarked;
