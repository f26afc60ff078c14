/** Inspects an input, and suggests a mapping to start from. */
@NullMarked
package io.crmpath.internal.author.suggest;

import org.jspecify.annotations.NullMarked;
