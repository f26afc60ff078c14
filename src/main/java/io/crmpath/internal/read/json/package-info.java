/** Reads JSON and JSON Lines. */
@NullMarked
package io.crmpath.internal.read.json;

import org.jspecify.annotations.NullMarked;
