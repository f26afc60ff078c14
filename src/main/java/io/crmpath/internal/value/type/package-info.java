/**
 * The value types. Each is one class, which holds everything that depends on the type: reading, inference, shapes and
 * samples.
 */
@NullMarked
package io.crmpath.internal.value.type;

import org.jspecify.annotations.NullMarked;
