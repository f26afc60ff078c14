/** Writes flat records back as CSV or JSON. */
@NullMarked
package io.crmpath.internal.write.rows;

import org.jspecify.annotations.NullMarked;
