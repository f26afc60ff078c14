/** Reads WKT, GeoJSON and pairs of coordinates. */
@NullMarked
package io.crmpath.internal.value.geometry;

import org.jspecify.annotations.NullMarked;
