/** What the command can generate, and the listing of a model's fields. */
@NullMarked
package io.crmpath.internal.product;

import org.jspecify.annotations.NullMarked;
