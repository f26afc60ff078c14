/** What pages and pictures share: markup in which text stays text, and the colours of classes. */
@NullMarked
package io.crmpath.internal.html;

import org.jspecify.annotations.NullMarked;
