/** Settings that are declared once, for mapping files, the command and Java alike. */
@NullMarked
package io.crmpath.internal.base.option;

import org.jspecify.annotations.NullMarked;
