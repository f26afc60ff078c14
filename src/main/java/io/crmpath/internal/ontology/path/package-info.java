/** The path notation of reference models, and its parser. This package knows syntax only, and no ontology. */
@NullMarked
package io.crmpath.internal.ontology.path;

import org.jspecify.annotations.NullMarked;
