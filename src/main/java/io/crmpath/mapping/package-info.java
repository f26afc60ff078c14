/** Binds the columns of an input to the keys of a model: by their headers, or as a mapping file says. */
@NullMarked
package io.crmpath.mapping;

import org.jspecify.annotations.NullMarked;
