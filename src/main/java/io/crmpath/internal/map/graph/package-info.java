/** A record's triples as flat arrays of ints and bytes, which a worker reuses for each record. */
@NullMarked
package io.crmpath.internal.map.graph;

import org.jspecify.annotations.NullMarked;
