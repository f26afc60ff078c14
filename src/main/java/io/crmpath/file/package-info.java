/** Where models, mappings and inputs are read from: the disk, the class path, a jar, a stream or a string. */
@NullMarked
package io.crmpath.file;

import org.jspecify.annotations.NullMarked;
