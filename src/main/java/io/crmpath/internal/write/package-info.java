/** Code shared by all writers, and the writing of rows as CSV or JSON. */
@NullMarked
package io.crmpath.internal.write;

import org.jspecify.annotations.NullMarked;
