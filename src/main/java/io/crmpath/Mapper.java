package io.crmpath;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.facade.Facade;
import io.crmpath.input.Input;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.bind.Binder;
import io.crmpath.internal.map.rule.MappingRules;
import io.crmpath.internal.map.rule.NamedTransform;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.read.ObjectRows;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.run.CompiledMapper;
import io.crmpath.internal.run.RunInputs;
import io.crmpath.internal.run.job.RowByRow;
import io.crmpath.internal.run.job.SingleRowResult;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.internal.value.date.DateOptions;
import io.crmpath.internal.value.iri.Iris;
import io.crmpath.internal.write.UsedPrefixes;
import io.crmpath.mapping.Mapping;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.mapping.Transform;
import io.crmpath.model.ReferenceModel;
import io.crmpath.run.Conversion;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.run.RowConverter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.jspecify.annotations.Nullable;

/**
 * Converts records to CIDOC CRM using one model. A mapper is immutable and thread-safe. Building one is expensive, so
 * reuse it.
 *
 * <pre>{@code
 * Mapper groups = Mapper.builder(Models.bundled("group")).base("https://example.org/").build();
 * Model rdf = groups.toModel(Map.of("id", "bauhaus", "name", "Staatliches Bauhaus"));
 * Report report = groups.convert(Path.of("groups.csv"), Path.of("groups.ttl"));
 * }</pre>
 *
 * <p>A record is a {@code Map}, a Java record, a bean or a Jackson object. Its keys are the model's, or, if the mapper
 * was built from a {@link Mapping}, that mapping's columns. A value is text, a number, a date, a URI, a Jena resource
 * or literal, a GeoJSON object, or a list or array of these; null and blank values are absent.
 *
 * <p>Throughout crmpath, a null argument throws a {@link NullPointerException}.
 */
public final class Mapper extends Facade<CompiledMapper> {
    private static final Position ONE_RECORD = Position.of("input");

    private final CompiledMapper compiled;

    private Mapper(CompiledMapper compiled) {
        super(compiled);
        this.compiled = compiled;
    }

    /** Creates a builder for records whose keys are the model's. */
    public static Builder builder(ReferenceModel model) {
        return new Builder(requireNonNull(model, "model"), null);
    }

    /**
     * Creates a builder for records that a mapping describes. The builder's settings override the mapping's top-level
     * settings.
     */
    public static Builder builder(Mapping mapping) {
        return new Builder(requireNonNull(mapping, "mapping").model(), Facades.unwrap(mapping));
    }

    /** The model that this mapper runs. */
    public ReferenceModel model() {
        return compiled.plan().model();
    }

    /**
     * The triples of one record, as a new Jena model. Use {@link #expand} to get the warnings too.
     *
     * @throws CrmPathException if the record is invalid
     */
    public Model toModel(Map<String, ?> record) {
        return toModel((Object) record);
    }

    /**
     * As {@link #toModel(Map)}, for a Java record, a bean or a Jackson object: see {@link Input#ofObjects(Iterable)}.
     */
    public Model toModel(Object record) {
        Model rdf = ModelFactory.createModelSameTerm().setNsPrefixes(compiled.prefixes());
        expand(record, StreamRDFLib.graph(rdf.getGraph()));
        return rdf;
    }

    /**
     * Sends the triples of one record to a Jena sink, which the caller starts and finishes. No state is kept between
     * calls, so repeated ids are not detected. If the record lacks a mapped column and also has a key that the mapping
     * does not use, the result is a warning, or an error if the two names differ by one typo.
     *
     * @return the record's warnings
     * @throws CrmPathException if the record is invalid; nothing is sent to the sink in that case
     */
    public List<Diagnostic> expand(Map<String, ?> record, StreamRDF sink) {
        return expand((Object) record, sink);
    }

    /** As {@link #expand(Map, StreamRDF)}, for a Java record, a bean or a Jackson object. */
    public List<Diagnostic> expand(Object record, StreamRDF sink) {
        requireNonNull(sink, "sink");
        Row row = new ObjectRows(ONE_RECORD.file(), Optional.empty()).row(requireNonNull(record, "record"), 0);
        SingleRowResult result = SingleRowResult.convert(compiled, row, ONE_RECORD, null, column -> false);
        if (result.isRejected()) {
            throw new CrmPathException(result.problems());
        }
        result.triples().forEach(sink::triple);
        return result.problems();
    }

    /**
     * Converts a file, to the format that the output's extension names. Short for
     * {@code read(Input.of(input)).writeTo(output)}.
     */
    public Report convert(Path input, Path output) {
        return read(Input.of(input)).writeTo(output);
    }

    /**
     * Sets up a conversion of one or more inputs into one output. Without arguments, it reads the mapping's
     * {@code files}.
     */
    public Conversion read(Input... inputs) {
        return requireNonNull(inputs, "inputs").length == 0
                ? new Conversion(compiled, compiled.binder().inputs())
                : read(List.of(inputs));
    }

    /** Sets up a conversion of one or more inputs into one output. */
    public Conversion read(List<Input> inputs) {
        return new Conversion(
                compiled,
                requireNonNull(inputs, "inputs").stream()
                        .map(input -> Facades.unwrap(requireNonNull(input, "input")))
                        .toList());
    }

    /**
     * Creates a converter that takes one record at a time. Its diagnostics show {@code name} in place of a file name.
     */
    public RowConverter rowConverter(String name) {
        return new RowConverter(new RowByRow(compiled, requireNonNull(name, "name"), Optional.empty(), Map.of()));
    }

    /**
     * As {@link #rowConverter(String)}, for the rows of a table with these columns. Each row is given as a list or an
     * array.
     *
     * @throws CrmPathException if the columns do not fit the model or mapping
     */
    public RowConverter rowConverter(String name, List<String> columns) {
        return tableConverter(name, columns, Map.of());
    }

    /**
     * As {@link #rowConverter(String, List)}, for a caller that performs the joins itself.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.of}
     */
    @Deprecated(since = "0.3.0")
    public RowConverter rowConverter(String name, List<String> columns, Map<String, List<String>> joins) {
        return tableConverter(name, columns, requireNonNull(joins, "joins"));
    }

    private RowConverter tableConverter(String name, List<String> columns, Map<String, List<String>> joins) {
        return new RowConverter(new RowByRow(
                compiled, requireNonNull(name, "name"), Optional.of(requireNonNull(columns, "columns")), joins));
    }

    /**
     * The paths of the mapping's joins.
     *
     * @deprecated use {@code io.crmpath.cluster.PartitionConverter.joinsOf}
     */
    @Deprecated(since = "0.3.0")
    public List<String> joins() {
        return RunInputs.joinPaths(compiled);
    }

    /** The policy for rows that have the same id. */
    public RepeatedIds repeatedIds() {
        return compiled.mergesRows() ? RepeatedIds.MERGE : RepeatedIds.ERROR;
    }

    /** The policy for invalid records. */
    public OnError onError() {
        return compiled.skipsRejected() ? OnError.SKIP : OnError.FAIL;
    }

    /**
     * The model, mapping, lookup and vocabulary files on disk that this mapper was built from, for example to watch
     * them for changes or to deploy them.
     */
    public List<Path> files() {
        return compiled.files();
    }

    /** Collects a mapper's settings. An invalid setting throws an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final ReferenceModel model;
        private final @Nullable MappingRules mapping;
        private final Map<String, NamedTransform> transforms = new HashMap<>();
        private @Nullable String base;
        private Options columnOptions = Options.NONE;
        private RepeatedIds repeatedIds;
        private OnError onError = OnError.FAIL;
        private int threads = Runtime.getRuntime().availableProcessors();
        private boolean allowModelErrors;

        private Builder(ReferenceModel model, @Nullable MappingRules mapping) {
            this.model = model;
            this.mapping = mapping;
            this.base = mapping == null ? null : mapping.base();
            this.repeatedIds = mapping != null && mapping.mergesRows() ? RepeatedIds.MERGE : RepeatedIds.ERROR;
        }

        /** Sets the IRI under which entities are minted, such as {@code https://example.org/}. There is no default. */
        public Builder base(String iri) {
            base = Iris.checkedBase(requireNonNull(iri, "iri"));
            return this;
        }

        /** Splits text into a list at this separator. By default a cell is one value. Ids are never split. */
        public Builder split(String separator) {
            return with(ColumnOptions.SPLIT, separator);
        }

        /** Sets the strings that mean "no value". With no arguments, even {@code NULL} in a table is a real value. */
        public Builder missing(String... texts) {
            return with(ColumnOptions.MISSING, texts);
        }

        /** Sets the date patterns, such as {@code dd/MM/yyyy}. */
        public Builder dates(String... patterns) {
            return with(DateOptions.DATES, patterns);
        }

        /** Sets whether {@code -500} is 500 BC. By default it is the ISO year, which is 501 BC. */
        public Builder historicalYears(boolean historical) {
            return with(DateOptions.YEARS, historical ? "historical" : "iso");
        }

        /** Widens approximate dates by this many years on each side. By default they are not widened. */
        public Builder circa(int years) {
            return with(DateOptions.CIRCA, Integer.toString(years));
        }

        /**
         * Sets whether numbers have a decimal comma or a decimal point. By default {@code 1,234} is rejected as
         * ambiguous.
         */
        public Builder decimalComma(boolean comma) {
            return with(ColumnOptions.DECIMAL, comma ? "comma" : "point");
        }

        /**
         * Sets any option for all columns by the name and values that a mapping file uses, as in
         * {@code option("years", "historical")}.
         */
        public Builder option(String name, String... values) {
            requireNonNull(values, "values");
            return with(ColumnOptions.ALL.named(requireNonNull(name, "name")), values);
        }

        /**
         * Registers a transform that the mapping can refer to by name. It replaces a built-in or earlier transform of
         * the same name.
         */
        public Builder transform(String name, Transform transform) {
            transforms.put(
                    requireNonNull(name, "name"),
                    new NamedTransform(name, requireNonNull(transform, "transform")::apply));
            return this;
        }

        /** Sets the policy for rows that have the same id. The default is {@link RepeatedIds#ERROR}. */
        public Builder repeatedIds(RepeatedIds policy) {
            repeatedIds = requireNonNull(policy, "policy");
            return this;
        }

        /** Sets the policy for invalid records. The default is {@link OnError#FAIL}. */
        public Builder onError(OnError policy) {
            onError = requireNonNull(policy, "policy");
            return this;
        }

        /** Sets the number of worker threads; the default is one per processor. The output does not depend on it. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new UnlocatedProblem(Code.WRONG_SETTING, count + " is not a number of threads", "give 1 or more");
            }
            threads = count;
            return this;
        }

        /** Runs a model even if {@link Models#check} finds errors in it. Its paths are then written unchanged. */
        public Builder allowModelErrors() {
            allowModelErrors = true;
            return this;
        }

        /**
         * Compiles the model.
         *
         * @throws IllegalArgumentException if no base was given
         * @throws CrmPathException if the model has errors, or the mapping names an unregistered transform, or has a
         *     constant that does not fit its field
         */
        public Mapper build() {
            if (!allowModelErrors && ModelDetails.of(model).findings().stream().anyMatch(Diagnostic::isError)) {
                throw new CrmPathException(Models.check(model));
            }
            if (base == null) {
                throw new UnlocatedProblem(
                        Code.MISSING_BASE,
                        "no base IRI is given",
                        "give one that you control, such as https://example.org/: set `base:` in the mapping or "
                                + Remedy.BASE);
            }
            Map<String, String> prefixes = new HashMap<>(model.prefixes());
            List<Path> files = new ArrayList<>(ModelDetails.of(model).files());
            if (mapping != null) {
                prefixes.putAll(mapping.prefixes());
                files.addAll(mapping.files());
            }
            Plan plan = new Plan(model, new Iris(base, prefixes));
            Binder binder = mapping == null
                    ? Binder.byKeys(plan, columnOptions)
                    : Binder.byMapping(plan, mapping, columnOptions, transforms);
            return new Mapper(new CompiledMapper(
                    plan,
                    binder,
                    UsedPrefixes.of(model),
                    repeatedIds == RepeatedIds.MERGE,
                    onError == OnError.SKIP,
                    threads,
                    List.copyOf(files)));
        }

        private Builder with(Option<?> option, String... values) {
            columnOptions = columnOptions.with(option, values);
            return this;
        }
    }
}
