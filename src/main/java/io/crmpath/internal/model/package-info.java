/** What loading a model needs and leaves behind, beside the public description of the model. */
@NullMarked
package io.crmpath.internal.model;

import org.jspecify.annotations.NullMarked;
