/** Keeps the records of a run on disk, so that all that is said of an entity can be brought together. */
@NullMarked
package io.crmpath.internal.run.merge;

import org.jspecify.annotations.NullMarked;
