/** Applies number and date formats, to get the value that a spreadsheet cell shows. */
@NullMarked
package io.crmpath.internal.read.spreadsheet.format;

import org.jspecify.annotations.NullMarked;
