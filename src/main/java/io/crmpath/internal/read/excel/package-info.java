/** Reads Excel workbooks. */
@NullMarked
package io.crmpath.internal.read.excel;

import org.jspecify.annotations.NullMarked;
