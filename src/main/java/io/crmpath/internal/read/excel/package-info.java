/** Reads workbooks: .xlsx, .xls and .ods. */
@NullMarked
package io.crmpath.internal.read.excel;

import org.jspecify.annotations.NullMarked;
