/** Resolves a column name, JSON Pointer or XPath to a cell. */
@NullMarked
package io.crmpath.internal.map.column;

import org.jspecify.annotations.NullMarked;
