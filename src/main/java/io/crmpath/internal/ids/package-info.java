/** Remembers millions of ids in little memory. */
@NullMarked
package io.crmpath.internal.ids;

import org.jspecify.annotations.NullMarked;
