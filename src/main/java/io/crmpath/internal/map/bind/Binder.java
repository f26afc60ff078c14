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

/** Decides what the columns of an input mean. Immutable and thread-safe. */
public abstract sealed class Binder permits KeyBinder, MappingBinder {
    /** Records that omit their absent keys can have thousands of different headers. This weight is 10 to 25 MB. */
    private static final int MAX_CACHE_WEIGHT = 36_000;

    private final Cache<Header, Binding> bindings = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MAX_CACHE_WEIGHT)
            .<Header, Binding>weigher((header, binding) -> binding.weight(header))
            .build();

    Binder() {}

    /** For inputs whose headers are keys. */
    public static Binder byKeys(Plan plan, Options columnOptions) {
        return new KeyBinder(plan, columnOptions);
    }

    /**
     * For inputs that a mapping describes. The options override those at the top of the mapping.
     *
     * @throws CrmPathException if the mapping names an unknown transform, or has a constant that does not fit its field
     */
    public static Binder byMapping(
            Plan plan, MappingRules mapping, Options columnOptions, Map<String, NamedTransform> transforms) {
        return new MappingBinder(plan, mapping, columnOptions.withDefaults(mapping.columnOptions()), transforms);
    }

    /** The binding for a header. Bindings are cached, so the keys of equal headers are resolved once. */
    public final Binding bind(Header header) {
        return bindings.get(header, this::create);
    }

    /** The errors, warnings and notices for a table's header. */
    public final List<Diagnostic> check(Header header, String input) {
        return HeaderCheck.at(header, input, bind(header).problems());
    }

    /** The options and the columns to request from an input's reader. */
    public abstract ReadRequest request();

    /** The default inputs, for a conversion that is given none. */
    public List<RowInput> inputs() {
        return List.of();
    }

    /** The top-level joins, whose parent rows are the records. */
    public List<JoinBinder> joins() {
        return List.of();
    }

    /** Creates a tracker of the columns that the records of one run have. */
    public abstract ColumnUsage newColumnUsage();

    abstract Binding create(Header header);

    /** Spreadsheets use the semicolon as the CSV delimiter in the locales whose decimal mark is the comma. */
    static Options forTable(Options options, Header header) {
        return header.separator() == ';' && !options.has(ColumnOptions.DECIMAL)
                ? options.withValues(ColumnOptions.DECIMAL, List.of(DecimalMark.AMBIGUOUS))
                : options;
    }
}
