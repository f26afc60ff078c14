package io.crmpath.expand;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.model.ValueType;
import io.crmpath.plan.Slot;
import io.crmpath.plan.ValueReader;
import io.crmpath.value.Value;
import io.crmpath.value.ValueOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The concepts, references and dates that were read last. Such columns repeat themselves, and reading costs more than
 * looking up. Threads share the table without locks: its entries are immutable, and a lost one is only read again.
 */
final class RecentValues {
    private static final int BITS = 14;
    private static final int LONGEST = 100;

    private final @Nullable Reading[] table = new Reading[1 << BITS];

    private record Reading(ValueReader reader, ValueOptions options, String text, Value value) {}

    /** Each text has two neighbouring places, the newer reading in the first. */
    private static int place(ValueReader reader, String text) {
        return (((text.hashCode() + reader.hashCode()) * 0x9E3779B9) >>> (Integer.SIZE - BITS)) & ~1;
    }

    /** As {@link ValueReader#read}. A value that raises a doubt is not kept, so that each use of it is reported. */
    @SuppressWarnings("ReferenceEquality") // Equal options that are other objects only cost another reading.
    Value read(Slot slot, Object cell, ValueOptions options, Consumer<Refusal> doubts) {
        ValueReader reader = slot.reader();
        if (!(cell instanceof String text) || text.length() > LONGEST || !repeats(slot.type())) {
            return reader.read(cell, options, doubts);
        }
        int place = place(reader, text);
        for (int i = place; i <= place + 1; i++) {
            Reading known = table[i];
            if (known != null && known.reader == reader && known.options == options && known.text.equals(text)) {
                return known.value;
            }
        }
        List<Refusal> raised = new ArrayList<>(0);
        try {
            Value value = reader.read(text, options, raised::add);
            if (raised.isEmpty()) {
                table[place + 1] = table[place];
                table[place] = new Reading(reader, options, text, value);
            }
            return value;
        } finally {
            raised.forEach(doubts);
        }
    }

    private static boolean repeats(ValueType type) {
        return type == ValueType.CONCEPT || type == ValueType.REFERENCE || type == ValueType.DATE;
    }
}
