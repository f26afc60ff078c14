/** Reads CSV, TSV and other delimited text. */
@NullMarked
package io.crmpath.internal.read.csv;

import org.jspecify.annotations.NullMarked;
