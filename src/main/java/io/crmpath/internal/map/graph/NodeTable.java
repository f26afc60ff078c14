package io.crmpath.internal.map.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.value.Value;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The distinct IRIs and literals of one record, numbered from 0. Their texts lie in one array, in UTF-8. */
public final class NodeTable {
    private static final int START = 0;
    private static final int END = 1;
    private static final int TYPE = 2;

    private final ByteWriter text = new ByteWriter();
    private final IntTable nodes = new IntTable(3);
    private final HashIndex index = new HashIndex();
    private final CRC32C checksum = new CRC32C();
    private int finished;

    public void clear() {
        finished = 0;
        text.truncate(0);
        nodes.truncate(0);
        index.clear();
    }

    public int add(Value value) {
        value.writeTo(text);
        return finish(value.type());
    }

    /** Where the text of the next node is written, in as many pieces as need be. {@link #finish} must follow. */
    public ByteWriter nextText() {
        return text;
    }

    /** The number of the node whose text has just been written. An equal node keeps the number that it has. */
    public int finish(NodeType type) {
        byte[] bytes = text.array();
        checksum.reset();
        checksum.update(bytes, finished, text.size() - finished);
        int hash = (int) checksum.getValue() + type.id();
        int slot = index.first(hash);
        for (; index.row(slot) != HashIndex.EMPTY; slot = index.next(slot, hash)) {
            int known = index.row(slot);
            if (typeId(known) == type.id()
                    && Arrays.equals(bytes, start(known), end(known), bytes, finished, text.size())) {
                text.truncate(finished);
                return known;
            }
        }
        int node = nodes.addRow();
        nodes.set(node, START, finished);
        nodes.set(node, END, text.size());
        nodes.set(node, TYPE, type.id());
        index.put(slot, hash, node);
        finished = text.size();
        return node;
    }

    public int size() {
        return nodes.rows();
    }

    /** The array in which the text of a node lies from {@link #start} to {@link #end}. Valid until a node is added. */
    public byte[] bytes() {
        return text.array();
    }

    public int start(int node) {
        return nodes.get(node, START);
    }

    public int end(int node) {
        return nodes.get(node, END);
    }

    public int typeId(int node) {
        return nodes.get(node, TYPE);
    }

    public NodeType type(int node) {
        return NodeType.withId(typeId(node));
    }

    /** Whether the node is an IRI that needs no escapes. */
    public boolean isCheckedIri(int node) {
        return typeId(node) == NodeType.IRI.id();
    }

    public String text(int node) {
        return new String(bytes(), start(node), end(node) - start(node), UTF_8);
    }

    public void writeTo(int node, ByteWriter out) {
        out.write(bytes(), start(node), end(node));
    }

    /** Whether a node's text starts with a part of an array. The last byte is compared first, since IRIs begin alike. */
    public boolean startsWith(int node, byte[] prefix, int from, int to) {
        int end = start(node) + to - from;
        return end <= end(node)
                && (from == to || bytes()[end - 1] == prefix[to - 1])
                && Arrays.equals(bytes(), start(node), end, prefix, from, to);
    }

    public boolean startsWith(int node, int other) {
        return startsWith(node, bytes(), start(other), end(other));
    }
}
