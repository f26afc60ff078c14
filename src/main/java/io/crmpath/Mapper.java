package io.crmpath;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.expand.RecordGraph;
import io.crmpath.input.Input;
import io.crmpath.input.Row;
import io.crmpath.mapping.Binder;
import io.crmpath.mapping.Binding;
import io.crmpath.mapping.Defaults;
import io.crmpath.mapping.Mapping;
import io.crmpath.mapping.RepeatedIds;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.UsedPrefixes;
import io.crmpath.plan.Plan;
import io.crmpath.run.Conversion;
import io.crmpath.run.OnError;
import io.crmpath.run.Report;
import io.crmpath.run.Setup;
import io.crmpath.value.Cells;
import io.crmpath.value.DatePattern;
import io.crmpath.value.Iris;
import io.crmpath.value.ValueOptions.DecimalMark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into CIDOC CRM by one model. A mapper is immutable and safe to share between threads; building one is
 * the costly step, so keep it.
 *
 * <pre>{@code
 * Mapper groups = Mapper.builder(Models.bundled("group")).base("https://example.org/").build();
 * Model rdf = groups.toModel(Map.of("id", "bauhaus", "name", "Staatliches Bauhaus"));
 * Report report = groups.convert(Path.of("groups.csv"), Path.of("groups.ttl"));
 * }</pre>
 *
 * <p>A record maps keys to values. A value is text, a number, a {@code java.time} date, a URI, a GeoJSON map, or a list or
 * array of these; null and blank values are absent. If the mapper was built from a {@link Mapping}, the record's keys are
 * that mapping's columns.
 */
public final class Mapper {
    private static final Position ONE_RECORD = Position.of("input");

    private final Setup setup;

    private Mapper(Setup setup) {
        this.setup = setup;
    }

    /** Starts a mapper for records whose keys are the model's. */
    public static Builder builder(ReferenceModel model) {
        return new Builder(model, null);
    }

    /** Starts a mapper for records that a mapping describes. The builder's settings overrule those at the mapping's top. */
    public static Builder builder(Mapping mapping) {
        return new Builder(mapping.model(), mapping);
    }

    /** The model that this mapper runs. */
    public ReferenceModel model() {
        return setup.plan().model();
    }

    /**
     * The triples of one record, as a new Jena model. Use {@link #expand} to learn of warnings too.
     *
     * @throws CrmPathException if the record is faulty
     */
    public Model toModel(Map<String, ?> record) {
        Model rdf = ModelFactory.createModelSameTerm().setNsPrefixes(setup.prefixes());
        expand(record, StreamRDFLib.graph(rdf.getGraph()));
        return rdf;
    }

    /**
     * Sends the triples of one record to a Jena sink, which the caller starts and finishes. Nothing is remembered from one
     * call to the next, so repeated ids are not looked for.
     *
     * @return the record's warnings
     * @throws CrmPathException if the record is faulty; the sink has then been sent nothing
     */
    public List<Diagnostic> expand(Map<String, ?> record, StreamRDF sink) {
        Row row = Row.of(record, 0, null);
        Binding binding = setup.binder().bind(row.header());
        if (binding.excludes(row)) {
            return List.of();
        }
        List<Diagnostic> problems = new ArrayList<>(0);
        RecordGraph graph = binding.expand(row, ONE_RECORD, problems::add);
        if (graph == null) {
            throw new CrmPathException(problems);
        }
        graph.sendTriples(sink);
        return List.copyOf(problems);
    }

    /** Converts a file, to the format that the output's extension names. Short for {@code read(Input.of(input)).writeTo(output)}. */
    public Report convert(Path input, Path output) {
        return read(Input.of(input)).writeTo(output);
    }

    /** Sets up a conversion of one or more inputs into one output. */
    public Conversion read(Input... inputs) {
        return read(List.of(inputs));
    }

    /** Sets up a conversion of one or more inputs into one output. */
    public Conversion read(List<Input> inputs) {
        return new Conversion(setup, inputs);
    }

    @Internal
    public Setup setup() {
        return setup;
    }

    /** Collects a mapper's settings. A setting that makes no sense throws an {@link IllegalArgumentException}. */
    public static final class Builder {
        private final ReferenceModel model;
        private final @Nullable Mapping mapping;
        private @Nullable String base;
        private Defaults defaults = Defaults.NONE;
        private RepeatedIds repeatedIds;
        private OnError onError = OnError.FAIL;
        private int threads = Runtime.getRuntime().availableProcessors();
        private boolean allowModelErrors;

        private Builder(ReferenceModel model, @Nullable Mapping mapping) {
            this.model = model;
            this.mapping = mapping;
            this.base = mapping == null ? null : mapping.base().orElse(null);
            this.repeatedIds = mapping == null ? RepeatedIds.ERROR : mapping.repeatedIds();
        }

        /** Sets the IRI under which entities are minted, such as {@code https://example.org/}. There is no default. */
        public Builder base(String iri) {
            base = Iris.checkedBase(iri);
            return this;
        }

        /** Makes text that holds this separator a list. By default a cell is one value. Ids are never split. */
        public Builder split(String separator) {
            return with(new Defaults(separator, null, null, null, null, null));
        }

        /** Names the texts that mean "no value". With none at all, even {@code NULL} in a table is a real value. */
        public Builder missing(String... texts) {
            return with(new Defaults(
                    null, Set.copyOf(Arrays.stream(texts).map(Cells::trim).toList()), null, null, null, null));
        }

        /** Declares the forms of dates, such as {@code dd/MM/yyyy}. */
        public Builder dates(String... patterns) {
            return with(new Defaults(
                    null, null, Arrays.stream(patterns).map(DatePattern::of).toList(), null, null, null));
        }

        /** Sets whether {@code -500} is 500 BC. By default it is the ISO year, which is 501 BC. */
        public Builder historicalYears(boolean historical) {
            return with(new Defaults(null, null, null, historical, null, null));
        }

        /** Widens approximate dates by this many years on each side. By default they are not widened. */
        public Builder circa(int years) {
            return with(new Defaults(null, null, null, null, years, null));
        }

        /** Sets whether numbers have a decimal comma or a decimal point. By default {@code 1,234} is refused as ambiguous. */
        public Builder decimalComma(boolean comma) {
            return with(new Defaults(null, null, null, null, null, comma ? DecimalMark.COMMA : DecimalMark.POINT));
        }

        /** Sets what two rows with one id mean. By default they are an error. */
        public Builder repeatedIds(RepeatedIds policy) {
            repeatedIds = policy;
            return this;
        }

        /** Sets what a conversion does about a faulty record. By default it fails. */
        public Builder onError(OnError policy) {
            onError = policy;
            return this;
        }

        /** Sets how many threads a conversion expands on; by default one for each processor. The output is the same for any. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new Refusal("wrong-setting", count + " is not a number of threads", "give 1 or more");
            }
            threads = count;
            return this;
        }

        /** Runs a model even if {@link Models#check} finds errors in it. Its paths are then written as they stand. */
        public Builder allowModelErrors() {
            allowModelErrors = true;
            return this;
        }

        /**
         * Compiles the model.
         *
         * @throws IllegalArgumentException if no base was given
         * @throws CrmPathException if the model has errors, or a constant in the mapping does not fit its field
         */
        public Mapper build() {
            if (!allowModelErrors && model.findings().stream().anyMatch(Diagnostic::isError)) {
                throw new CrmPathException(Models.check(model));
            }
            if (base == null) {
                throw new Refusal(
                        "missing-base",
                        "no base IRI is given",
                        "give one that you control, as in --base https://example.org/ or `base:` in the mapping");
            }
            Map<String, String> prefixes = new HashMap<>(model.prefixes());
            List<Path> files = new ArrayList<>(model.files());
            if (mapping != null) {
                prefixes.putAll(mapping.prefixes());
                files.addAll(mapping.files());
            }
            Plan plan = new Plan(model, new Iris(base, prefixes));
            Binder binder = mapping == null ? Binder.byKeys(plan, defaults) : Binder.byMapping(plan, mapping, defaults);
            return new Mapper(
                    new Setup(plan, binder, UsedPrefixes.of(model), repeatedIds, onError, threads, List.copyOf(files)));
        }

        private Builder with(Defaults changed) {
            defaults = changed.over(defaults);
            return this;
        }
    }
}
