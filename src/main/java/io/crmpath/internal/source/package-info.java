/** Opens files, folders and globs with the reader that fits. */
@NullMarked
package io.crmpath.internal.source;

import org.jspecify.annotations.NullMarked;
