package io.crmpath.internal.map.expand;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.model.plan.Slot;
import java.security.DigestException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the values of an occurrence, for the IRIs of its nodes. Users store these IRIs, so the algorithm, which
 * docs/records.md specifies, can never change. It ignores whatever does not alter the occurrence's own triples: order,
 * duplicates, the spelling of keys and values, set values, and statements about a node that has an IRI of its own.
 */
final class OccurrenceHash {
    private static final ThreadLocal<MessageDigest> SHA_256 = ThreadLocal.withInitial(DigestUtils::getSha256Digest);
    private static final byte[] HEX = "0123456789abcdef".getBytes(UTF_8);
    private static final int FIRST_BYTE_OF_U_E000 = 0xEE;
    private static final int FIRST_BYTE_BEYOND_BMP = 0xF0;

    /** A part of {@link #text}, with the value that it stands for, if it is a single one. */
    private record Item(@Nullable WrittenValue value, int from, int to) {}

    private final NodeTable nodes;
    private final ByteWriter text = new ByteWriter();
    private final List<Item> topItems = new ArrayList<>();
    private final Comparator<Item> order = this::compare;
    private final byte[] digest = new byte[32];
    private final byte[] suffix = new byte[1 + 2 * Long.BYTES];

    OccurrenceHash(NodeTable nodes) {
        this.nodes = nodes;
    }

    /**
     * Writes the suffix of the IRIs minted in an occurrence, such as {@code /1d3414157c15d198}. There is none if neither
     * its scope nor an enclosing scope repeats.
     */
    void writeSuffix(@Nullable Occurrence occurrence, ByteWriter out) {
        Occurrence owner = repeating(occurrence);
        if (owner != null) {
            long hash = hashOf(owner);
            suffix[0] = '/';
            for (int i = suffix.length - 1; i > 0; i--, hash >>>= 4) {
                suffix[i] = HEX[(int) hash & 15];
            }
            out.write(suffix);
        }
    }

    private static @Nullable Occurrence repeating(@Nullable Occurrence occurrence) {
        Occurrence owner = occurrence;
        while (owner != null && !owner.scope.repeats()) {
            owner = owner.parent;
        }
        return owner;
    }

    private long hashOf(Occurrence occurrence) {
        if (!occurrence.isHashed) {
            Occurrence outer = repeating(occurrence.parent);
            if (outer != null) {
                hashOf(outer); // Now, since it needs the same buffers.
            }
            text.truncate(0);
            topItems.clear();
            collect(occurrence, topItems);
            int start = text.size();
            writeSuffix(outer, text);
            writeSorted(topItems);
            occurrence.hash = digest(start);
            occurrence.isHashed = true;
        }
        return occurrence.hash;
    }

    private long digest(int start) {
        MessageDigest sha256 = SHA_256.get();
        sha256.update(text.array(), start, text.size() - start);
        try {
            sha256.digest(digest, 0, digest.length);
        } catch (DigestException e) {
            throw new AssertionError(e);
        }
        long first = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            first = first << 8 | (digest[i] & 0xFF);
        }
        return first;
    }

    private void collect(Occurrence occurrence, List<Item> items) {
        if (occurrence.named != null) {
            items.add(item(occurrence.named));
            return;
        }
        for (WrittenValue value = occurrence.firstValue; value != null; value = value.next) {
            items.add(item(value));
        }
        for (int i = 0; i < occurrence.declined.size(); i++) {
            int start = text.size();
            text.write(occurrence.declined.get(i).key() + "!");
            items.add(new Item(null, start, text.size()));
        }
        for (Occurrence child = occurrence.firstChild; child != null; child = child.nextSibling) {
            if (child.scope.repeats() && child.named == null) {
                items.add(nestedItem(child));
            } else {
                collect(child, items);
            }
        }
        List<Slot> setValues = occurrence.scope.setValues();
        for (int i = 0; i < setValues.size(); i++) {
            if (occurrence.has(setValues.get(i))) {
                removeSetValue(setValues.get(i), items);
            }
        }
    }

    private Item item(WrittenValue value) {
        int start = text.size();
        value.slot().writeKey(text);
        text.write('=');
        writeDecimal(value.value().text().length());
        text.write(':');
        nodes.writeTo(value.node, text);
        return new Item(value, start, text.size());
    }

    private void writeDecimal(int number) {
        int unit = 1;
        while (number / unit >= 10) {
            unit *= 10;
        }
        for (; unit > 0; unit /= 10) {
            text.write('0' + number / unit % 10);
        }
    }

    private Item nestedItem(Occurrence child) {
        List<Item> items = new ArrayList<>();
        collect(child, items);
        int start = text.size();
        text.write('(');
        writeSorted(items);
        text.write(')');
        return new Item(null, start, text.size());
    }

    /** A default stays if the slot has other values too. */
    private static void removeSetValue(Slot slot, List<Item> items) {
        String set = requireNonNull(slot.setValue()).text();
        boolean hasOther = false;
        for (Item item : items) {
            String given = textFor(slot, item);
            hasOther |= given != null && !given.equals(set);
        }
        if (slot.fixed() || !hasOther) {
            items.removeIf(item -> set.equals(textFor(slot, item)));
        }
    }

    private static @Nullable String textFor(Slot slot, Item item) {
        return item.value != null && item.value.slot().key().equals(slot.key())
                ? item.value.value().text()
                : null;
    }

    private void writeSorted(List<Item> items) {
        items.sort(order);
        for (int i = 0; i < items.size(); i++) {
            if (i == 0 || compare(items.get(i - 1), items.get(i)) != 0) {
                text.write(text.array(), items.get(i).from, items.get(i).to);
            }
        }
    }

    /** Compares UTF-8 in the order of UTF-16, where characters beyond the BMP come before U+E000. */
    private int compare(Item one, Item other) {
        byte[] bytes = text.array();
        int at = Arrays.mismatch(bytes, one.from, one.to, bytes, other.from, other.to);
        if (at < 0 || one.from + at == one.to || other.from + at == other.to) {
            return (one.to - one.from) - (other.to - other.from);
        }
        return rank(bytes[one.from + at] & 0xFF) - rank(bytes[other.from + at] & 0xFF);
    }

    private static int rank(int b) {
        return b >= FIRST_BYTE_OF_U_E000 && b < FIRST_BYTE_BEYOND_BMP ? b + 0x100 : b;
    }
}
