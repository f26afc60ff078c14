/** File names, gzip, temporary files, and output files that are committed together or not at all. */
@NullMarked
package io.crmpath.internal.base.io;

import org.jspecify.annotations.NullMarked;
