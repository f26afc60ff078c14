/** Turns published field tables into model files. {@link io.crmpath.importer.Importer} is the way in. */
@NullMarked
package io.crmpath.importer;

import org.jspecify.annotations.NullMarked;
