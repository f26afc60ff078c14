/** Reads the results of database queries. */
@NullMarked
package io.crmpath.internal.read.jdbc;

import org.jspecify.annotations.NullMarked;
