/** Reads rows from files as people save them, and from Java objects. {@link io.crmpath.input.Input} is the way in. */
@NullMarked
package io.crmpath.input;

import org.jspecify.annotations.NullMarked;
