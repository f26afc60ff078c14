/** SHACL shapes derived from a model, and validation with them by Jena SHACL. */
@NullMarked
package io.crmpath.validate;

import org.jspecify.annotations.NullMarked;
