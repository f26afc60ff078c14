/** Encodes cells as bytes, for rows that spill to disk. */
@NullMarked
package io.crmpath.internal.read.spill;

import org.jspecify.annotations.NullMarked;
