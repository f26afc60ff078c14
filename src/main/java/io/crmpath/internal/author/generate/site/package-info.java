/** A model's documentation, as a static site or as Markdown. */
@NullMarked
package io.crmpath.internal.author.generate.site;

import org.jspecify.annotations.NullMarked;
