package io.crmpath.internal.ontology;

import io.crmpath.internal.base.Registry;
import io.crmpath.ontology.Term;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/** A class or property, interned under a small number by which writers cache its encoding. */
public final class SchemaTerm {
    private static final Registry<String, SchemaTerm> ALL = new Registry<>(SchemaTerm::new);

    public static final SchemaTerm TYPE = of(Namespaces.RDF + "type");
    public static final SchemaTerm LABEL = of(Namespaces.RDFS + "label");

    private final String iri;
    private final int id;
    private volatile @Nullable Node node;

    private SchemaTerm(String iri, int id) {
        this.iri = iri;
        this.id = id;
    }

    public static SchemaTerm of(String iri) {
        return ALL.intern(iri);
    }

    public static SchemaTerm of(Term term) {
        return of(term.iri());
    }

    public static SchemaTerm withId(int id) {
        return ALL.get(id);
    }

    public String iri() {
        return iri;
    }

    public int id() {
        return id;
    }

    public Node node() {
        Node known = node;
        if (known == null) {
            known = NodeFactory.createURI(iri);
            node = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return iri;
    }
}
