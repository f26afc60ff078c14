/** XML as a tree, and XPath on it. Only {@code XmlPath} and what it uses need Jaxen. */
@NullMarked
package io.crmpath.internal.read.xpath;

import org.jspecify.annotations.NullMarked;
