/** What the commands {@code generate}, {@code init} and {@code fields} put out. */
@NullMarked
package io.crmpath.internal.product;

import org.jspecify.annotations.NullMarked;
