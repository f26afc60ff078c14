/** The few shapes that a cell can have, and how JSON and Java values are brought into them. */
@NullMarked
package io.crmpath.internal.value.cell;

import org.jspecify.annotations.NullMarked;
