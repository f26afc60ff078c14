/** The page that tells a curator what a run did. */
@NullMarked
package io.crmpath.internal.report;

import org.jspecify.annotations.NullMarked;
