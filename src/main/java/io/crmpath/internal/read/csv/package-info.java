/** Reads CSV and its relatives. */
@NullMarked
package io.crmpath.internal.read.csv;

import org.jspecify.annotations.NullMarked;
