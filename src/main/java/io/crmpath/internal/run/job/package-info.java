/** The pipeline: threads, repeated ids, the error policy, rejects and the report file. */
@NullMarked
package io.crmpath.internal.run.job;

import org.jspecify.annotations.NullMarked;
