/** Proposes matches for people to review. */
@NullMarked
package io.crmpath.match;

import org.jspecify.annotations.NullMarked;
