/** Exports a model as an X3ML mapping. */
@NullMarked
package io.crmpath.internal.author.generate.x3ml;

import org.jspecify.annotations.NullMarked;
