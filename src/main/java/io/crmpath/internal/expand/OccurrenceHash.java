package io.crmpath.internal.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.plan.Slot;
import io.crmpath.internal.value.Value;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Names an occurrence by its values. Users store these names, so the method, which docs/records.md spells out, can never
 * change. It ignores whatever does not alter the occurrence's own triples: order, repeats, the spelling of keys and
 * values, set values, and what is said of a node that has an IRI of its own.
 */
final class OccurrenceHash {
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(DigestUtils::getSha256Digest);

    private OccurrenceHash() {}

    static String of(String outerHash, Occurrence occurrence) {
        MessageDigest digest = SHA_256.get();
        digest.update(outerHash.getBytes(UTF_8));
        for (String item : items(occurrence)) {
            digest.update(item.getBytes(UTF_8));
        }
        return "/" + HexFormat.of().toHexDigits(ByteBuffer.wrap(digest.digest()).getLong());
    }

    private static SortedSet<String> items(Occurrence occurrence) {
        SortedSet<String> items = new TreeSet<>();
        collect(occurrence, items);
        return items;
    }

    private static void collect(Occurrence occurrence, SortedSet<String> items) {
        if (occurrence.named != null) {
            items.add(item(occurrence.named.slot(), occurrence.named.value()));
            return;
        }
        for (SlotValue slotValue : occurrence.values) {
            items.add(item(slotValue.slot(), slotValue.value()));
        }
        for (int i = 0; i < occurrence.declined.size(); i++) {
            items.add(occurrence.declined.get(i).key() + "!");
        }
        for (Occurrence child : occurrence.children) {
            if (child.scope.repeats() && child.named == null) {
                items.add("(" + String.join("", items(child)) + ")");
            } else {
                collect(child, items);
            }
        }
        for (Slot slot : occurrence.scope.setValues()) {
            if (!occurrence.has(slot)) {
                continue;
            }
            SortedSet<String> own = items.subSet(slot.key() + "=", slot.key() + ">");
            if (!own.isEmpty() && (slot.fixed() || own.size() == 1)) {
                own.remove(item(slot, requireNonNull(slot.setValue())));
            }
        }
    }

    private static String item(Slot slot, Value value) {
        return slot.key() + "=" + value.text().length() + ":" + value.text();
    }
}
