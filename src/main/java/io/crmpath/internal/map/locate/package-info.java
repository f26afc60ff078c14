/** Finds the cell that a column name, JSON Pointer or XPath means. */
@NullMarked
package io.crmpath.internal.map.locate;

import org.jspecify.annotations.NullMarked;
