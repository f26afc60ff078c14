/** The Linked Art context and API schemas, and the documents that follow them. */
@NullMarked
package io.crmpath.internal.write.linkedart;

import org.jspecify.annotations.NullMarked;
