/** Runs a conversion: threads, repeated ids, the error policy, and the files that it writes. */
@NullMarked
package io.crmpath.internal.job;

import org.jspecify.annotations.NullMarked;
