/** The path notation of reference models, and its parser. This package knows syntax only, and no ontology. */
@Internal
@NullMarked
package io.crmpath.path;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
