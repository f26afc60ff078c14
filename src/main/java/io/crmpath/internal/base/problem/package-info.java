/** Raising and collecting problems before they are diagnostics, and the limits on input. */
@NullMarked
package io.crmpath.internal.base.problem;

import org.jspecify.annotations.NullMarked;
