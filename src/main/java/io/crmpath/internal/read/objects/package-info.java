/** Reads records that a program gives as maps, Java records, beans or Jackson trees. */
@NullMarked
package io.crmpath.internal.read.objects;

import org.jspecify.annotations.NullMarked;
