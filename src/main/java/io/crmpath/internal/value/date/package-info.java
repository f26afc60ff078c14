/** Reads date expressions as intervals. */
@NullMarked
package io.crmpath.internal.value.date;

import org.jspecify.annotations.NullMarked;
