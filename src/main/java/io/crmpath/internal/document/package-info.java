/** Model and mapping files as trees in which every item knows its line and column. */
@NullMarked
package io.crmpath.internal.document;

import org.jspecify.annotations.NullMarked;
