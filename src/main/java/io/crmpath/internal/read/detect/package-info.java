/** Lists folders and globs, detects the format of each file, and opens the reader for it. */
@NullMarked
package io.crmpath.internal.read.detect;

import org.jspecify.annotations.NullMarked;
