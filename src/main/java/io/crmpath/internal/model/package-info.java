/** The internal state of the public model classes. */
@NullMarked
package io.crmpath.internal.model;

import org.jspecify.annotations.NullMarked;
