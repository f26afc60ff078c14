/** The engine: turns the values of one record into its triples, following a compiled plan. It keeps no state. */
@Internal
@NullMarked
package io.crmpath.expand;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
