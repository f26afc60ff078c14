/** Recognising, checking and minting IRIs. */
@NullMarked
package io.crmpath.internal.iri;

import org.jspecify.annotations.NullMarked;
