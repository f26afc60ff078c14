package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.map.graph.RecordGraph.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.graph.NodeTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.SchemaTerm;
import io.crmpath.internal.write.JsonText;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TermCache;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes documents of the Linked Art API, each on a line of its own. A triple goes where the schemas allow it, and the
 * values that fit nowhere are reported. Whether an object is valid shows only at its end, so it is written, and taken
 * back if it is not.
 */
public final class ApiWriter implements RecordEncoder {
    private static final int MAX_DEPTH = 32;
    private static final byte[] START = ("{\"@context\":\"" + LinkedArtContext.URL + "\",").getBytes(UTF_8);
    private static final byte[] ID = "\"id\":".getBytes(UTF_8);
    private static final byte[] LABEL = (",\"" + ObjectLayout.LABEL + "\":").getBytes(UTF_8);
    private static final byte[] COMMA = {','};

    /** The other entities of a project. */
    public interface Targets {
        /** What the project's records say about an entity; null if none describes it. */
        @Nullable
        EntitySummary find(String iri);

        /** Receives a node, such as a concept, that a document mentions with a label and that no record describes. */
        void mention(String iri, EntitySummary summary);
    }

    private final @Nullable Targets targets;
    private final TermCache<ObjectLayout> documents = TermCache.ofClasses(ObjectLayout::ofDocument);
    private final ByteWriter json = new ByteWriter();
    private final OmittedValues omitted = new OmittedValues();
    private final IntTable ancestors = new IntTable(1);

    /** The properties that have been tried, for each of the ancestors. */
    private final IntTable tried = new IntTable(1);

    public ApiWriter(@Nullable Targets targets) {
        this.targets = targets;
    }

    /** Whether the API has a document for an entity of these classes. */
    public static boolean hasDocument(ClassList classes) {
        return LinkedArtProfile.bundled()
                .document(LinkedArtProfile.typeNames(classes))
                .isPresent();
    }

    @Override
    public RecordGraph graphOf(ExpandedRecord record) {
        return record.graphForApi();
    }

    @Override
    public void check(RecordGraph graph) {
        PrefixClash.checkForLinkedArt(graph.nodes());
        documents.get(graph.classesId(graph.entity()));
    }

    @Override
    public void write(RecordGraph graph, ByteWriter out, Consumer<Diagnostic> warnings) {
        check(graph);
        ObjectLayout layout = documents.get(graph.classesId(graph.entity()));
        omitted.clear();
        json.truncate(0);
        json.write(START);
        writeHead(graph, graph.entity(), layout);
        json.write(LABEL);
        int label = json.size();
        JsonText.write(graph.nodes(), EntitySummary.titleNode(graph), json);
        writeMembers(graph, graph.entity(), layout, label);
        json.write("}\n");
        out.write(json.array(), 0, json.size());
        omitted.report(graph, warnings);
    }

    private void writeHead(RecordGraph graph, int node, ObjectLayout layout) {
        if (layout.hasId) {
            json.write(ID);
            JsonText.write(graph.nodes(), node, json);
            json.write(',');
        }
        json.write(layout.type);
    }

    /**
     * Writes the members of a node, and returns the bits of the required ones among them.
     *
     * @param label where the text of the object's label starts, if that has just been written; otherwise NONE
     */
    private int writeMembers(RecordGraph graph, int node, ObjectLayout layout, int label) {
        int labelEnd = json.size();
        // A node that is its own ancestor is written only as a reference, which breaks every cycle.
        boolean inFull = !ancestors.contains(0, node) && ancestors.rows() + 1 < MAX_DEPTH;
        ancestors.add(node);
        int start = tried.rows();
        int present = label == NONE ? 0 : layout.labelBit;
        for (int s = graph.first(node); s != NONE; s = graph.next(s)) {
            ObjectLayout.Member member = layout.member(graph.predicate(s));
            if (member != null && (inFull || member.isLabel) && !tried.contains(start, graph.predicate(s))) {
                tried.add(graph.predicate(s));
                present |= writeMember(graph, s, member, member.isLabel ? label : NONE, labelEnd) ? member.bit : 0;
            }
        }
        tried.truncate(start);
        ancestors.truncate(ancestors.rows() - 1);
        return present;
    }

    /**
     * Writes a statement and the later ones that have its subject and property. Returns whether the member has a value.
     *
     * @param givenFrom where the member's value starts if it has one already; otherwise NONE
     */
    private boolean writeMember(RecordGraph graph, int first, ObjectLayout.Member member, int givenFrom, int givenTo) {
        int from = givenFrom;
        int to = givenTo;
        for (int s = first; s != NONE; s = graph.seek(graph.next(s), graph.predicate(first))) {
            int before = json.size();
            int mark = omitted.mark();
            json.write(from == NONE ? member.opening : COMMA);
            int start = json.size();
            boolean fits = graph.nodes().type(graph.object(s)).isLiteral()
                    ? writeLiteral(graph.nodes(), graph.object(s), member)
                    : writeObject(graph, s, member);
            if (fits && (from == NONE || member.schema.isArray())) {
                from = start;
                to = json.size();
                omitted.include(s);
                continue;
            }
            if (fits && Arrays.equals(json.array(), from, to, json.array(), start, json.size())) {
                omitted.include(s);
            } else {
                omitted.rollBack(mark);
                if (fits) {
                    omitted.explain(
                            graph.object(s),
                            "the API allows one `" + member.schema.name() + "` there"
                                    + (member.isLabel ? ", and a record's own label or name goes first" : ""));
                }
            }
            json.truncate(before);
        }
        if (from != NONE && member.schema.isArray()) {
            json.write(']');
        }
        return from != NONE;
    }

    private boolean writeLiteral(NodeTable nodes, int literal, ObjectLayout.Member member) {
        if (member.takesNumber ? !nodes.type(literal).isNumber() : !member.takesLiteral) {
            return false;
        }
        if (member.takesNumber) {
            json.write(new BigDecimal(nodes.text(literal)).toPlainString());
        } else {
            JsonText.write(nodes, literal, json);
        }
        return true;
    }

    /** Returns false if the member accepts no such node, or if the node lacks a required member or would be empty. */
    private boolean writeObject(RecordGraph graph, int link, ObjectLayout.Member member) {
        int node = graph.object(link);
        boolean isValue = graph.origin(link) != null;
        boolean isNamed = isValue || !InnerNodes.isInner(graph, node);
        EntitySummary target =
                isNamed && targets != null ? targets.find(graph.nodes().text(node)) : null;
        ClassList classes = target != null ? target.classes() : graph.classes(node);
        ObjectLayout layout = member.objectFor(classes.id(), isNamed);
        if (layout == null) {
            if (isValue && target == null) {
                omitted.explain(
                        node,
                        "the API allows no " + MessageText.list(LinkedArtProfile.typeNames(classes))
                                + " there, so give a `/kind` that it knows, if the field has one");
            }
            return false;
        }
        json.write('{');
        writeHead(graph, node, layout);
        int headEnd = json.size();
        String title = target == null ? null : target.title();
        if (title != null) {
            json.write(LABEL);
            json.write(JsonText.quoted(title));
        }
        int present =
                layout.headBits | writeMembers(graph, node, layout, title == null ? NONE : headEnd + LABEL.length);
        boolean isEmpty = !layout.hasId && json.size() == headEnd;
        json.write('}');
        if (isNamed && target == null && layout.member(SchemaTerm.LABEL.id()) != null) {
            mention(graph, node);
        }
        if (present != layout.required) {
            omitted.explain(
                    node,
                    "a " + layout.typed.type() + " must have its " + String.join(" and ", layout.missing(present))
                            + ", so give that too");
        }
        return !isEmpty && present == layout.required;
    }

    private void mention(RecordGraph graph, int node) {
        int label = targets == null ? NONE : EntitySummary.literal(graph, node, SchemaTerm.LABEL);
        if (targets != null && label != NONE) {
            targets.mention(
                    graph.nodes().text(node),
                    new EntitySummary(graph.classes(node), graph.nodes().text(label), null));
        }
    }
}
