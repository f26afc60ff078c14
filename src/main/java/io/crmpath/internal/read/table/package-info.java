/** Finds the header and the records in the lines of any table. */
@NullMarked
package io.crmpath.internal.read.table;

import org.jspecify.annotations.NullMarked;
