/** Where accepted records go: a file, a folder, a Jena sink, or several of them. */
@NullMarked
package io.crmpath.internal.run.destination;

import org.jspecify.annotations.NullMarked;
