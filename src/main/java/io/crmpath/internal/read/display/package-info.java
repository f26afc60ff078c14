/** What a spreadsheet's cell shows under its format. */
@NullMarked
package io.crmpath.internal.read.display;

import org.jspecify.annotations.NullMarked;
