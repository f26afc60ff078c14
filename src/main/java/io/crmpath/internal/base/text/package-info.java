/** Words for messages, names as people misspell them, and slugs. */
@NullMarked
package io.crmpath.internal.base.text;

import org.jspecify.annotations.NullMarked;
