/** How the API classes are tied to the internal packages. Programs need nothing from here. */
@NullMarked
package io.crmpath.facade;

import org.jspecify.annotations.NullMarked;
