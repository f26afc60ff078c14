package io.crmpath.internal.expand;

import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.value.Value;

/** A value that has been read for a slot, with the cell that it was read from. */
record SlotValue(Slot slot, Value value, Column column, Object cell) {}
