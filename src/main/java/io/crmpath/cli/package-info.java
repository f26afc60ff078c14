/** The {@code crmpath} command. It parses arguments, calls the library and prints; it has no logic of its own. */
@Internal
@NullMarked
package io.crmpath.cli;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
