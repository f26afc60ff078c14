/** The engine: turns the values of one record into its triples, following a plan. No record affects the next. */
@NullMarked
package io.crmpath.internal.map.expand;

import org.jspecify.annotations.NullMarked;
