/** Mapping files, which say which column goes to which field, and the transforms that they name. */
@NullMarked
package io.crmpath.mapping;

import org.jspecify.annotations.NullMarked;
