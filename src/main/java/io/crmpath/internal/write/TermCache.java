package io.crmpath.internal.write;

import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.ontology.NodeType;
import io.crmpath.internal.ontology.SchemaTerm;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Caches what a writer needs for each property, list of classes or type of node, by its id. Not thread-safe. */
public final class TermCache<T> {
    /** Ids are shared by the whole process, and a foreign graph can make them too large for an array. */
    private static final int MAX_ARRAY = 4096;

    private final IntFunction<T> maker;
    private final Map<Integer, T> byLargeId = new HashMap<>();
    private @Nullable Object[] byId = new Object[0];

    private TermCache(IntFunction<T> maker) {
        this.maker = maker;
    }

    public static <T> TermCache<T> ofProperties(Function<String, T> fromIri) {
        return new TermCache<>(id -> fromIri.apply(SchemaTerm.withId(id).iri()));
    }

    public static <T> TermCache<T> ofClasses(Function<ClassList, T> maker) {
        return new TermCache<>(id -> maker.apply(ClassList.withId(id)));
    }

    public static <T> TermCache<T> ofNodeTypes(Function<NodeType, T> maker) {
        return new TermCache<>(id -> maker.apply(NodeType.withId(id)));
    }

    @SuppressWarnings("unchecked")
    public T get(int id) {
        Object known = id < byId.length ? byId[id] : null;
        return known != null ? (T) known : make(id);
    }

    private T make(int id) {
        if (id >= MAX_ARRAY) {
            return byLargeId.computeIfAbsent(id, maker::apply);
        }
        T made = maker.apply(id);
        byId = id < byId.length ? byId : Arrays.copyOf(byId, id + 64);
        byId[id] = made;
        return made;
    }
}
