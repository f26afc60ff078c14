/** HTML building with automatic escaping. */
@NullMarked
package io.crmpath.internal.base.html;

import org.jspecify.annotations.NullMarked;
