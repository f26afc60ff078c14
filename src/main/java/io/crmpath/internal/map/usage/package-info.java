/** Checks the columns that a mapping reads against the columns that the input has. */
@NullMarked
package io.crmpath.internal.map.usage;

import org.jspecify.annotations.NullMarked;
