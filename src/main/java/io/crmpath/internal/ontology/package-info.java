/** The classes and properties that paths are made of, with their hierarchy, domains and ranges. */
@NullMarked
package io.crmpath.internal.ontology;

import org.jspecify.annotations.NullMarked;
