package io.crmpath.internal.write.jsonld;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.write.JsonText;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TermCache;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import io.crmpath.internal.write.linkedart.LinkedArtProfile;
import io.crmpath.internal.write.linkedart.PrefixClash;
import java.util.List;
import java.util.regex.Pattern;

/** The base class of the two Linked Art writers. It writes a node with the terms that are scoped to its classes. */
abstract class JsonLdWriter implements RecordEncoder {
    /** JSON readers that use floating point keep this many digits. */
    private static final int EXACT_DIGITS = 15;

    private static final Pattern JSON_INTEGER = Pattern.compile("0|-?[1-9]\\d*");
    private static final byte[] ID = "\"id\":".getBytes(UTF_8);

    private final LinkedArtContext context = LinkedArtContext.bundled();
    private final TermCache<Shape> shapes = TermCache.ofClasses(Shape::new);

    private final TermCache<String> valueEnds = TermCache.ofNodeTypes(this::valueEnd);

    /** The properties that have been written, for each node that is being written. */
    private final IntTable written = new IntTable(1);

    /** The type and property names for nodes of one list of classes. */
    private final class Shape {
        final List<String> typeNames;
        final byte[] type;
        final TermCache<Member> members = TermCache.ofProperties(this::member);

        Shape(ClassList classes) {
            typeNames = LinkedArtProfile.typeNames(classes);
            String names = typeNames.stream().map(JsonText::quoted).collect(joining(","));
            type = (names.isEmpty() ? "" : "\"type\":" + (typeNames.size() == 1 ? names : "[" + names + "]"))
                    .getBytes(UTF_8);
        }

        private Member member(String property) {
            return new Member(context.property(property, typeNames));
        }
    }

    /** A property's term, with its name encoded. */
    static final class Member {
        final LinkedArtContext.JsonTerm term;
        private final byte[] name;

        private Member(LinkedArtContext.JsonTerm term) {
            this.term = term;
            this.name = (JsonText.quoted(term.name()) + ":").getBytes(UTF_8);
        }
    }

    @Override
    public final void check(RecordGraph graph) {
        PrefixClash.checkForLinkedArt(graph.nodes());
    }

    /** Writes the object of a statement that is not a literal. */
    abstract void writeLink(RecordGraph graph, int statement, Member member, ByteWriter out);

    final List<String> typeNames(RecordGraph graph, int node) {
        return shapes.get(graph.classesId(node)).typeNames;
    }

    /** Writes a node's id and type, and returns whether that was any member. */
    final boolean writeHead(RecordGraph graph, int node, boolean withId, ByteWriter out) {
        byte[] type = shapes.get(graph.classesId(node)).type;
        if (withId) {
            writeId(graph, node, out);
            if (type.length > 0) {
                out.write(',');
            }
        }
        out.write(type);
        return withId || type.length > 0;
    }

    static void writeId(RecordGraph graph, int node, ByteWriter out) {
        out.write(ID);
        JsonText.write(graph.nodes(), node, out);
    }

    /** Writes a member for each property of a node, in the order in which they first occur. */
    final void writeProperties(RecordGraph graph, int node, boolean afterHead, ByteWriter out) {
        int start = written.rows();
        for (int s = graph.first(node); s != NONE; s = graph.next(s)) {
            if (!written.contains(start, graph.predicate(s))) {
                written.add(graph.predicate(s));
                writeMember(graph, s, afterHead || written.rows() > start + 1, out);
            }
        }
        written.truncate(start);
    }

    /** Writes a statement and the later ones that have its subject and property. */
    final void writeMember(RecordGraph graph, int first, boolean afterMember, ByteWriter out) {
        int predicate = graph.predicate(first);
        Member member =
                shapes.get(graph.classesId(graph.subject(first))).members.get(predicate);
        boolean isArray = member.term.set() || graph.seek(graph.next(first), predicate) != NONE;
        if (afterMember) {
            out.write(',');
        }
        out.write(member.name);
        for (int s = first; s != NONE; s = graph.seek(graph.next(s), predicate)) {
            if (isArray) {
                out.write(s == first ? '[' : ',');
            }
            if (graph.nodes().type(graph.object(s)).isLiteral()) {
                writeLiteral(graph.nodes(), graph.object(s), member.term.type(), out);
            } else {
                writeLink(graph, s, member, out);
            }
        }
        if (isArray) {
            out.write(']');
        }
    }

    /** A bare JSON value is used only where it reads back as the same literal: 4.5 would become a double. */
    private void writeLiteral(NodeTable nodes, int literal, String termType, ByteWriter out) {
        NodeType type = nodes.type(literal);
        if (termType.isEmpty() ? type.equals(NodeType.STRING) : termType.equals(type.datatype())) {
            JsonText.write(nodes, literal, out);
        } else if (termType.isEmpty() && type.equals(NodeType.INTEGER) && isExactInJson(nodes.text(literal))) {
            nodes.writeTo(literal, out);
        } else {
            out.write("{\"@value\":");
            JsonText.write(nodes, literal, out);
            out.write(valueEnds.get(type.id()));
        }
    }

    private static boolean isExactInJson(String integer) {
        return integer.length() <= EXACT_DIGITS && JSON_INTEGER.matcher(integer).matches();
    }

    private String valueEnd(NodeType type) {
        if (type.language().isEmpty()) {
            return type.equals(NodeType.STRING)
                    ? "}"
                    : ",\"type\":" + JsonText.quoted(context.typeName(type.datatype())) + "}";
        }
        return ",\"@language\":" + JsonText.quoted(type.language())
                + (type.direction().isEmpty() ? "" : ",\"@direction\":" + JsonText.quoted(type.direction())) + "}";
    }
}
