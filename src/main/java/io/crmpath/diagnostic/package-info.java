/** Problems as values: what is wrong, where, and what would work instead. */
@NullMarked
package io.crmpath.diagnostic;

import org.jspecify.annotations.NullMarked;
