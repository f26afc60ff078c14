/** Markup in which text stays text. */
@NullMarked
package io.crmpath.internal.base.html;

import org.jspecify.annotations.NullMarked;
