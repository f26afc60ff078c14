/** Encodes cells as bytes, for rows that wait on disk. */
@NullMarked
package io.crmpath.internal.read.codec;

import org.jspecify.annotations.NullMarked;
