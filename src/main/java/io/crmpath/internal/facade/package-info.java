/** Lets crmpath reach what its own API classes keep from their users. */
@NullMarked
package io.crmpath.internal.facade;

import org.jspecify.annotations.NullMarked;
