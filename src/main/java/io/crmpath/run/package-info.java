/** A whole job: reading inputs, expanding on several threads, the error policy, safe output and the report. */
@NullMarked
package io.crmpath.run;

import org.jspecify.annotations.NullMarked;
