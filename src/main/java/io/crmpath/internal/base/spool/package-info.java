/** Bytes, lists and indexes that spill to temporary files when they outgrow the heap. */
@NullMarked
package io.crmpath.internal.base.spool;

import org.jspecify.annotations.NullMarked;
