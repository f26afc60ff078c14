/** What the Linked Art context and API schemas say. */
@NullMarked
package io.crmpath.internal.write.linkedart;

import org.jspecify.annotations.NullMarked;
