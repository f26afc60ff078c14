/**
 * Where records come from: files, Java objects, queries, or a source of your own. Start at
 * {@link io.crmpath.input.Input}.
 */
@NullMarked
package io.crmpath.input;

import org.jspecify.annotations.NullMarked;
