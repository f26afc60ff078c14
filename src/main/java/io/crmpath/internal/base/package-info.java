/** What every room needs: problems, files, YAML, options, text and temporary storage. */
@NullMarked
package io.crmpath.internal.base;

import org.jspecify.annotations.NullMarked;
