package io.crmpath.internal.map.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.value.Value;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Hashes the values of an occurrence, for the IRIs of its nodes. Users store these IRIs, so the algorithm, which
 * docs/records.md specifies, can never change. It ignores whatever does not alter the occurrence's own triples: order,
 * duplicates, the spelling of keys and values, set values, and statements about a node that has an IRI of its own.
 */
final class OccurrenceHash {
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(DigestUtils::getSha256Digest);

    private OccurrenceHash() {}

    static String of(String outerHash, Occurrence occurrence) {
        byte[] digest = SHA_256.get().digest(text(outerHash, occurrence).getBytes(UTF_8));
        return "/" + HexFormat.of().toHexDigits(ByteBuffer.wrap(digest).getLong());
    }

    /** The prefix, followed by the distinct items, sorted. */
    private static String text(String prefix, Occurrence occurrence) {
        List<String> items = new ArrayList<>(4);
        collect(occurrence, items);
        if (items.size() == 1 && prefix.isEmpty()) {
            return items.get(0);
        }
        items.sort(null);
        StringJoiner text = new StringJoiner("", prefix, "");
        for (int i = 0; i < items.size(); i++) {
            if (i == 0 || !items.get(i).equals(items.get(i - 1))) {
                text.add(items.get(i));
            }
        }
        return text.toString();
    }

    private static void collect(Occurrence occurrence, List<String> items) {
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
                items.add(text("(", child) + ")");
            } else {
                collect(child, items);
            }
        }
        for (Slot slot : occurrence.scope.setValues()) {
            if (occurrence.has(slot)) {
                removeSetValue(slot, items);
            }
        }
    }

    /** A default stays if the slot has other values too. */
    private static void removeSetValue(Slot slot, List<String> items) {
        String set = item(slot, requireNonNull(slot.setValue()));
        if (items.contains(set)
                && (slot.fixed()
                        || items.stream().allMatch(item -> item.equals(set) || !item.startsWith(slot.key() + "=")))) {
            items.removeIf(set::equals);
        }
    }

    private static String item(Slot slot, Value value) {
        return slot.key() + "=" + value.text().length() + ":" + value.text();
    }
}
