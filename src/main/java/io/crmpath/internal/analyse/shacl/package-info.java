/** Derives SHACL shapes from a plan, and words what they find. */
@NullMarked
package io.crmpath.internal.analyse.shacl;

import org.jspecify.annotations.NullMarked;
