/**
 * Running a mapper: over whole inputs with {@link io.crmpath.run.Conversion}, or row by row with
 * {@link io.crmpath.run.RowConverter}.
 */
@NullMarked
package io.crmpath.run;

import org.jspecify.annotations.NullMarked;
