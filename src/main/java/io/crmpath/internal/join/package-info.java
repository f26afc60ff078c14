/** Hangs the rows of other inputs on each record. */
@NullMarked
package io.crmpath.internal.join;

import org.jspecify.annotations.NullMarked;
