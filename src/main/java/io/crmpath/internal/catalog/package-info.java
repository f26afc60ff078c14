/** Finds a model by its name, its published id or its file. */
@NullMarked
package io.crmpath.internal.catalog;

import org.jspecify.annotations.NullMarked;
