/** Derives SHACL shapes from a plan, and turns their violations into diagnostics. */
@NullMarked
package io.crmpath.internal.analyse.shacl;

import org.jspecify.annotations.NullMarked;
