/** Binds the columns of an input to the keys of a model: by their headers, or as a mapping says. */
@NullMarked
package io.crmpath.internal.map.bind;

import org.jspecify.annotations.NullMarked;
