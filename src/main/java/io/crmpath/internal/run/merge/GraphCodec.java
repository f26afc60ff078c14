package io.crmpath.internal.run.merge;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.Numbering;
import io.crmpath.internal.base.io.ByteReader;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.map.graph.ValueOrigin;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.NodeType;

/** Serializes the graphs of records for the duration of one run, and merges them again. Thread-safe. */
public final class GraphCodec {
    private final Numbering<String> names = new Numbering<>();

    /** Appends a record's id and graph, with the origins of its values. */
    public void write(String id, RecordGraph graph, ByteWriter out) {
        out.writeText(id);
        writeNodes(graph, out);
        out.writeNumber(graph.subjectCount());
        for (int i = 0; i < graph.subjectCount(); i++) {
            out.writeNumber(graph.subjectAt(i));
            out.writeNumber(graph.classesId(graph.subjectAt(i)));
        }
        out.writeNumber(graph.statementCount());
        for (int s = 0; s < graph.statementCount(); s++) {
            out.writeNumber(graph.subject(s));
            out.writeNumber(graph.predicate(s));
            out.writeNumber(graph.object(s));
            ValueOrigin origin = graph.origin(s);
            out.writeNumber(origin == null ? 0 : names.numberOf(origin.field()) + 1);
            if (origin != null) {
                Position position = origin.position();
                out.writeNumber(names.numberOf(position.file()));
                out.writeNumber(position.line());
                out.writeNumber(names.numberOf(String.valueOf(position.column())));
                out.writeText(origin.cell());
            }
        }
    }

    /** The entity comes first. A node whose text starts with the entity's is stored without that. */
    private static void writeNodes(RecordGraph graph, ByteWriter out) {
        NodeTable nodes = graph.nodes();
        int entity = graph.entity();
        out.writeBlock(nodes.bytes(), nodes.start(entity), nodes.end(entity));
        out.writeNumber(nodes.size());
        for (int node = 0; node < nodes.size(); node++) {
            boolean isInner = nodes.startsWith(node, entity);
            out.writeNumber(2L * nodes.typeId(node) + (isInner ? 1 : 0));
            out.writeBlock(
                    nodes.bytes(),
                    nodes.start(node) + (isInner ? nodes.end(entity) - nodes.start(entity) : 0),
                    nodes.end(node));
        }
    }

    /** Adds what {@link #write} wrote to a graph, and returns the record's id. */
    String read(byte[] stored, RecordGraph graph) {
        ByteReader in = new ByteReader(stored);
        String id = in.readText();
        int[] nodes = readNodes(in, graph.nodes());
        for (int left = in.readInt(); left > 0; left--) {
            graph.addClasses(nodes[in.readInt()], ClassList.withId(in.readInt()));
        }
        for (int left = in.readInt(); left > 0; left--) {
            int statement = graph.add(nodes[in.readInt()], in.readInt(), nodes[in.readInt()]);
            int field = in.readInt();
            if (field != 0) {
                graph.addOrigin(
                        statement,
                        new StoredOrigin(
                                names.get(field - 1),
                                new Position(names.get(in.readInt()), in.readNumber(), 0, names.get(in.readInt()), id),
                                in.readText()));
            }
        }
        return id;
    }

    private static int[] readNodes(ByteReader in, NodeTable table) {
        int entityStart = in.skipBlock();
        int entityEnd = in.position();
        int[] nodes = new int[in.readInt()];
        for (int i = 0; i < nodes.length; i++) {
            int type = in.readInt();
            table.nextText().write(in.array(), entityStart, type % 2 == 1 ? entityEnd : entityStart);
            table.nextText().write(in.array(), in.skipBlock(), in.position());
            nodes[i] = table.finish(NodeType.withId(type / 2));
        }
        return nodes;
    }

    private record StoredOrigin(String field, Position position, String cell) implements ValueOrigin {}
}
