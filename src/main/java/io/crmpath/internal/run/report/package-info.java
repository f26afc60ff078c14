/** The page that tells a curator what a run did. */
@NullMarked
package io.crmpath.internal.run.report;

import org.jspecify.annotations.NullMarked;
