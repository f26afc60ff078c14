/**
 * For authors of adapters to Spark, Flink and other engines that join and partition records themselves. Applications do
 * not need it.
 */
@NullMarked
package io.crmpath.cluster;

import org.jspecify.annotations.NullMarked;
