package io.crmpath.mapping;

import io.crmpath.diagnostic.Internal;
import io.crmpath.input.Header;
import io.crmpath.input.ReadOptions;
import io.crmpath.plan.Plan;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Decides what the columns of an input mean. Immutable, and so safe to share between threads. */
@Internal
public abstract sealed class Binder permits KeyBinder, MappingBinder {
    private static final int REMEMBERED = 512;

    private final Map<Header, Binding> bindings = new ConcurrentHashMap<>();

    Binder() {}

    /** For inputs whose headers are keys. */
    public static Binder byKeys(Plan plan, Defaults defaults) {
        return new KeyBinder(plan, defaults);
    }

    /** For inputs that a mapping describes. The defaults overrule those at the top of the mapping. */
    public static Binder byMapping(Plan plan, Mapping mapping, Defaults defaults) {
        return new MappingBinder(plan, mapping, defaults.over(mapping.defaults));
    }

    /** The binding for a header. Records of one shape share one, so their keys are resolved once. */
    public final Binding bind(Header header) {
        Binding known = bindings.get(header);
        if (known == null) {
            if (bindings.size() >= REMEMBERED) {
                bindings.clear();
            }
            known = create(header);
            bindings.put(header, known);
        }
        return known;
    }

    /** Whether a name is one that the header row should hold. */
    public abstract boolean expects(String name);

    /** What has been said about reading the files. */
    public abstract ReadOptions readOptions();

    /** Starts to keep track of which keys the records of one input have. */
    public abstract KeyCensus census();

    abstract Binding create(Header header);
}
