/** Repairs an imported model until it passes the checks. */
@NullMarked
package io.crmpath.internal.author.importer.repair;

import org.jspecify.annotations.NullMarked;
