/** Reads date expressions as intervals. */
@NullMarked
package io.crmpath.internal.date;

import org.jspecify.annotations.NullMarked;
