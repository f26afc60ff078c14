/** What all readers share: rows, headers and the options for reading. Also rows from Java objects. */
@NullMarked
package io.crmpath.internal.read;

import org.jspecify.annotations.NullMarked;
