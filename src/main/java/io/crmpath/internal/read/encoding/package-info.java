/** Decodes text files in the encodings in which people save them. */
@NullMarked
package io.crmpath.internal.read.encoding;

import org.jspecify.annotations.NullMarked;
