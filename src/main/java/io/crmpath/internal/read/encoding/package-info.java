/** Detects the encoding of text files and decodes them. */
@NullMarked
package io.crmpath.internal.read.encoding;

import org.jspecify.annotations.NullMarked;
