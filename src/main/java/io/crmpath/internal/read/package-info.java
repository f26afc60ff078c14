/** What all readers share: rows, headers and the options for reading. */
@NullMarked
package io.crmpath.internal.read;

import org.jspecify.annotations.NullMarked;
