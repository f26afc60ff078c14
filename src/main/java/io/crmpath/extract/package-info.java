/** The way back: walks a model's paths over a graph and gives flat records. */
@NullMarked
package io.crmpath.extract;

import org.jspecify.annotations.NullMarked;
