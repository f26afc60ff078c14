/** Reference models: their fields, groups and collections, and the graph formed by the fields' paths. */
@NullMarked
package io.crmpath.model;

import org.jspecify.annotations.NullMarked;
