/** What a run is given and what it counts. */
@NullMarked
package io.crmpath.internal.run;

import org.jspecify.annotations.NullMarked;
