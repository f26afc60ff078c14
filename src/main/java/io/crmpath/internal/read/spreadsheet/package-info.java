/** Reads workbooks: .xlsx, .xls and .ods. */
@NullMarked
package io.crmpath.internal.read.spreadsheet;

import org.jspecify.annotations.NullMarked;
