/** Text utilities: message formatting, spelling suggestions, slugs and Unicode handling. */
@NullMarked
package io.crmpath.internal.base.text;

import org.jspecify.annotations.NullMarked;
