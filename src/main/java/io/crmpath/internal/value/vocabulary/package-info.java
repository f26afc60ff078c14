/** Reads SKOS files, and finds their concepts by label. */
@NullMarked
package io.crmpath.internal.value.vocabulary;

import org.jspecify.annotations.NullMarked;
