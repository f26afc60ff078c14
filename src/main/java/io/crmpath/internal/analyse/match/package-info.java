/** Finds the records that describe the same thing. */
@NullMarked
package io.crmpath.internal.analyse.match;

import org.jspecify.annotations.NullMarked;
