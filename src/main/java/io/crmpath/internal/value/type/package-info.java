/** The value types. Each is one class, which holds all that depends on it: reading, inference, shapes and samples. */
@NullMarked
package io.crmpath.internal.value.type;

import org.jspecify.annotations.NullMarked;
