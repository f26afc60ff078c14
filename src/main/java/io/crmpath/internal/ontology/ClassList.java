package io.crmpath.internal.ontology;

import io.crmpath.internal.base.Registry;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The distinct classes of a node in their order, interned under a small number. Few combinations occur, so writers cache what they write for each. */
public final class ClassList {
    private static final Registry<List<SchemaTerm>, ClassList> ALL = new Registry<>(ClassList::new);

    public static final ClassList EMPTY = ALL.intern(List.of());

    private final List<SchemaTerm> terms;
    private final int id;
    private final Map<ClassList, ClassList> unions = new ConcurrentHashMap<>();
    private volatile @Nullable List<Node> nodes;

    private ClassList(List<SchemaTerm> terms, int id) {
        this.terms = terms;
        this.id = id;
    }

    public static ClassList of(List<Term> classes) {
        return ALL.intern(classes.stream().map(SchemaTerm::of).distinct().toList());
    }

    public static ClassList of(SchemaTerm only) {
        return ALL.intern(List.of(only));
    }

    public static ClassList withId(int id) {
        return ALL.get(id);
    }

    /** These classes, followed by those others that are not among them. */
    public ClassList union(ClassList others) {
        ClassList union = unions.get(others);
        if (union == null) {
            union = ALL.intern(Stream.concat(terms.stream(), others.terms.stream())
                    .distinct()
                    .toList());
            unions.put(others, union);
        }
        return union;
    }

    public List<SchemaTerm> terms() {
        return terms;
    }

    public int id() {
        return id;
    }

    public List<Node> nodes() {
        List<Node> known = nodes;
        if (known == null) {
            known = terms.stream().map(SchemaTerm::node).toList();
            nodes = known;
        }
        return known;
    }
}
