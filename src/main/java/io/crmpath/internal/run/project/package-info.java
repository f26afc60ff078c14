/** Reads a project file, and builds its mappings as one run. */
@NullMarked
package io.crmpath.internal.run.project;

import org.jspecify.annotations.NullMarked;
