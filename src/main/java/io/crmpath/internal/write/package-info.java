/** What all writers share, and rows as CSV or JSON. */
@NullMarked
package io.crmpath.internal.write;

import org.jspecify.annotations.NullMarked;
