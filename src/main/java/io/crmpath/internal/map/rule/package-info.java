/** The parsed form of a mapping: its blocks, sources, filters and joins. */
@NullMarked
package io.crmpath.internal.map.rule;

import org.jspecify.annotations.NullMarked;
