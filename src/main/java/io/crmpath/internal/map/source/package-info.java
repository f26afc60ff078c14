/** Reads the value of a mapping's source: split, match, missing, lookup and transform. */
@NullMarked
package io.crmpath.internal.map.source;

import org.jspecify.annotations.NullMarked;
