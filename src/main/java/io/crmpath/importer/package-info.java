/** Turns published field tables into model files. Start at {@link io.crmpath.importer.Importer}. */
@NullMarked
package io.crmpath.importer;

import org.jspecify.annotations.NullMarked;
