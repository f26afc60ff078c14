/** Finds, parses and checks model files. */
@NullMarked
package io.crmpath.internal.model.load;

import org.jspecify.annotations.NullMarked;
