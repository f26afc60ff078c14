/** Recognising, checking and minting IRIs. */
@NullMarked
package io.crmpath.internal.value.iri;

import org.jspecify.annotations.NullMarked;
