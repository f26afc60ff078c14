/** Stores the records of a run on disk, to merge the records of each entity and to check the links between entities. */
@NullMarked
package io.crmpath.internal.run.merge;

import org.jspecify.annotations.NullMarked;
