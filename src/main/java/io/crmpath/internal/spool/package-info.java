/** Keeps more rows than the heap could hold, in temporary files. */
@NullMarked
package io.crmpath.internal.spool;

import org.jspecify.annotations.NullMarked;
