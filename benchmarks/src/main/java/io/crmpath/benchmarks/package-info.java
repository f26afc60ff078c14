/** Measures crmpath beside other ways to the same triples. benchmarks/run is the way in. */
@NullMarked
package io.crmpath.benchmarks;

import org.jspecify.annotations.NullMarked;
