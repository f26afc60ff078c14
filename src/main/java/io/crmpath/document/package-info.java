/** Model and mapping files as trees in which every item knows its line and column. */
@Internal
@NullMarked
package io.crmpath.document;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
