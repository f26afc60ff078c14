package io.crmpath.expand;

import io.crmpath.plan.Slot;
import io.crmpath.value.Value;

/** A value that has been read for a slot, with the cell that it was read from. */
record Given(Slot slot, Value value, Column column, Object cell) {}
