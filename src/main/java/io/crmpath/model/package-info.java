/** Reference models: their fields, the path graph that the fields span, and how model files are read and checked. */
@NullMarked
package io.crmpath.model;

import org.jspecify.annotations.NullMarked;
