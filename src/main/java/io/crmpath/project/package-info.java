/** Projects: several mappings that are built into one linked graph. */
@NullMarked
package io.crmpath.project;

import org.jspecify.annotations.NullMarked;
