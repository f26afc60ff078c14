/** Writes JSON-LD: flat, as Linked Art documents, or under a JSON-LD 1.0 context. */
@NullMarked
package io.crmpath.internal.write.jsonld;

import org.jspecify.annotations.NullMarked;
