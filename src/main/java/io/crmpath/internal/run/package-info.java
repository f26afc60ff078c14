/** The settings, inputs and counters of a run. */
@NullMarked
package io.crmpath.internal.run;

import org.jspecify.annotations.NullMarked;
