/** The least that converting the seeded groups can cost. */
@NullMarked
package io.crmpath.benchmarks.floor;

import org.jspecify.annotations.NullMarked;
