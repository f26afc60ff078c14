/** The classes and properties that paths are made of, with their codes, hierarchy, domains and ranges. */
@NullMarked
package io.crmpath.ontology;

import org.jspecify.annotations.NullMarked;
