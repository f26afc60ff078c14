/** The HTML report of a run, written for curators. */
@NullMarked
package io.crmpath.internal.run.report;

import org.jspecify.annotations.NullMarked;
