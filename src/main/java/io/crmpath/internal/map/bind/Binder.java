package io.crmpath.internal.map.bind;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.internal.map.rule.NamedTransform;
import io.crmpath.internal.map.usage.ColumnUsage;
import io.crmpath.internal.map.usage.HeaderCheck;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.DecimalMark;
import java.util.List;
import java.util.Map;

/** Decides what the columns of an input mean. Immutable, and so safe to share between threads. */
public abstract sealed class Binder permits KeyBinder, MappingBinder {
    /** Records that leave out their absent keys can have thousands of shapes. This weight is 10 to 25 MB. */
    private static final int WEIGHT_KEPT = 36_000;

    private final Cache<Header, Binding> bindings = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(WEIGHT_KEPT)
            .<Header, Binding>weigher((header, binding) -> binding.weight(header))
            .build();

    Binder() {}

    /** For inputs whose headers are keys. */
    public static Binder byKeys(Plan plan, Options columnOptions) {
        return new KeyBinder(plan, columnOptions);
    }

    /**
     * For inputs that a mapping describes. The options overrule those at the top of the mapping.
     *
     * @throws CrmPathException if the mapping names an unknown transform, or has a constant that does not fit its field
     */
    public static Binder byMapping(
            Plan plan, MappingRules mapping, Options columnOptions, Map<String, NamedTransform> transforms) {
        return new MappingBinder(plan, mapping, columnOptions.over(mapping.columnOptions()), transforms);
    }

    /** The binding for a header. Records of one shape share one, so their keys are resolved once. */
    public final Binding bind(Header header) {
        return bindings.get(header, this::create);
    }

    /** What is wrong with a table's header, or worth knowing about it. */
    public final List<Diagnostic> check(Header header, String input) {
        return HeaderCheck.at(header, input, bind(header).problems());
    }

    /** What a reader needs to know. */
    public abstract ReadRequest request();

    /** What is read if a conversion is given nothing. */
    public List<RowInput> inputs() {
        return List.of();
    }

    /** The joins that hang on the records themselves. */
    public List<JoinBinder> joins() {
        return List.of();
    }

    /** Starts to keep track of which keys the records of one run have. */
    public abstract ColumnUsage census();

    abstract Binding create(Header header);

    /** Spreadsheets save with semicolons exactly where the comma is the decimal mark. */
    static Options forTable(Options options, Header header) {
        return header.separator() == ';' && !options.has(ColumnOptions.DECIMAL)
                ? options.withValues(ColumnOptions.DECIMAL, List.of(DecimalMark.DOUBTFUL))
                : options;
    }
}
