/** Left-joins the rows of other inputs to each record. */
@NullMarked
package io.crmpath.internal.map.join;

import org.jspecify.annotations.NullMarked;
