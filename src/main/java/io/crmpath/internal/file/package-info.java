/** File names, gzip, and output files that appear together or not at all. */
@NullMarked
package io.crmpath.internal.file;

import org.jspecify.annotations.NullMarked;
