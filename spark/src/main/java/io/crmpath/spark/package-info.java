/** Runs crmpath on Apache Spark. Start at {@link io.crmpath.spark.SparkMapper}. */
@NullMarked
package io.crmpath.spark;

import org.jspecify.annotations.NullMarked;
