/** The output formats, and the Jena {@link org.apache.jena.riot.system.StreamRDF} writers behind them. */
@NullMarked
package io.crmpath.output;

import org.jspecify.annotations.NullMarked;
