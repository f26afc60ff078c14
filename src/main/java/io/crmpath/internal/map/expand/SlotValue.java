package io.crmpath.internal.map.expand;

import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.cell.Cell;

/** A value that has been read for a slot, with the cell that it was read from. */
record SlotValue(Slot slot, Value value, Column column, Cell cell) {}
