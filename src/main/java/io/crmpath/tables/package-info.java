/** Makes the compact tables that the jar ships, from their publishers' files. docs/ontologies.md has the commands. */
@Internal
@NullMarked
package io.crmpath.tables;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
