/** Matches records between datasets, and labels to vocabularies. */
@NullMarked
package io.crmpath.match;

import org.jspecify.annotations.NullMarked;
