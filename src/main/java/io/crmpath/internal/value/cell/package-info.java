/** The types that a cell can have, and the conversion of JSON and Java values into them. */
@NullMarked
package io.crmpath.internal.value.cell;

import org.jspecify.annotations.NullMarked;
