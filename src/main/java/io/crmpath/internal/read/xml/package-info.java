/** Streams the records of XML files. Needs Woodstox and Jaxen. */
@NullMarked
package io.crmpath.internal.read.xml;

import org.jspecify.annotations.NullMarked;
