/** The classes and properties that paths are made of. */
@NullMarked
package io.crmpath.ontology;

import org.jspecify.annotations.NullMarked;
