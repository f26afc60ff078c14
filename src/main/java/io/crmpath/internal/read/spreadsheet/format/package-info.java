/** What a spreadsheet's cell shows under its format. */
@NullMarked
package io.crmpath.internal.read.spreadsheet.format;

import org.jspecify.annotations.NullMarked;
