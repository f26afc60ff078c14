/**
 * A model compiled for use. The plan is a tree of {@link io.crmpath.plan.Scope}s that says what repeats with what;
 * each scope owns some nodes, and has the {@link io.crmpath.plan.Slot}s that take values. Expansion, extraction and the
 * generators all walk this one tree.
 */
@Internal
@NullMarked
package io.crmpath.plan;

import io.crmpath.diagnostic.Internal;
import org.jspecify.annotations.NullMarked;
