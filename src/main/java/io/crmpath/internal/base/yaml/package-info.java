/** Model and mapping files as trees in which every node has its line and column. */
@NullMarked
package io.crmpath.internal.base.yaml;

import org.jspecify.annotations.NullMarked;
