package io.crmpath.internal.model.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.io.ByteWriter;
import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.value.Value;
import io.crmpath.model.PathNode;
import java.util.List;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A node of the path graph at one place in the plan. A collection's nodes recur for every field that uses it. */
public final class PlanNode {
    private final PathNode source;
    private final String name;
    private final Scope scope;
    private final int index;
    private final ClassList classes;
    private final byte[] encodedName;
    private final @Nullable Value constant;

    PlanNode(PathNode source, String name, Scope scope, @Nullable Value constant) {
        this.source = source;
        this.name = name;
        this.scope = scope;
        this.index = scope.nextNodeIndex();
        this.classes = ClassList.of(source.classes());
        this.encodedName = name.getBytes(UTF_8);
        this.constant = constant == null ? null : constant.preEncoded();
    }

    public PathNode source() {
        return source;
    }

    /** The suffix that is appended to the entity's IRI to mint this node, including the leading slash. */
    public String name() {
        return name;
    }

    /** A regular expression for the end of every IRI that is minted for this node. */
    public String namePattern() {
        return name.replaceAll("[.$()*+]", "[$0]") + "(/[0-9a-f]{16})?$";
    }

    /** The scope that owns this node. Each occurrence of that scope has its own copy of the node. */
    public Scope scope() {
        return scope;
    }

    /** The index of this node among the nodes of its scope. */
    public int index() {
        return index;
    }

    public void writeName(ByteWriter out) {
        out.write(encodedName);
    }

    public ClassList classes() {
        return classes;
    }

    public List<Node> types() {
        return classes.nodes();
    }

    public @Nullable Value constant() {
        return constant;
    }

    @Override
    public String toString() {
        return source.toString();
    }
}
