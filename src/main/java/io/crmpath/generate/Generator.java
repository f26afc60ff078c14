package io.crmpath.generate;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.diagnostic.Code;
import io.crmpath.input.Input;
import io.crmpath.internal.analyse.shacl.ShapeBuilder;
import io.crmpath.internal.author.generate.Diagram;
import io.crmpath.internal.author.generate.GroupSelector;
import io.crmpath.internal.author.generate.Queries;
import io.crmpath.internal.author.generate.Sample;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.author.generate.WorkbookTemplate;
import io.crmpath.internal.author.generate.researchspace.ResearchSpaceFields;
import io.crmpath.internal.author.generate.site.MarkdownPage;
import io.crmpath.internal.author.generate.site.Site;
import io.crmpath.internal.author.generate.x3ml.X3mlEntities;
import io.crmpath.internal.author.generate.x3ml.X3mlInput;
import io.crmpath.internal.author.generate.x3ml.X3mlLayout;
import io.crmpath.internal.author.generate.x3ml.X3mlMappings;
import io.crmpath.internal.author.suggest.StarterMapping;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.write.RowText;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;

/**
 * Generates samples, diagrams, queries, shapes, templates and documentation from a model, from one of its categories,
 * from one field collection or from one field. Immutable. It accepts a model with errors, because a diagram often shows
 * them best.
 *
 * <p>{@link #site} needs {@code org.eclipse.elk:org.eclipse.elk.alg.layered} with {@code org.eclipse.xtext.xbase.lib},
 * and {@link #workbookTemplate} needs {@code org.dhatim:fastexcel}. They are optional dependencies.
 */
public final class Generator {
    private final Selection selection;
    private final Mapper mapper;

    private Generator(Selection selection, Mapper mapper) {
        this.selection = selection;
        this.mapper = mapper;
    }

    /** A generator for a whole model. Its samples use the base {@code https://example.org/}. */
    public static Generator of(ReferenceModel model) {
        Plan plan = Plan.withoutBase(requireNonNull(model, "model"));
        return new Generator(
                new Selection(plan, model.fields(), model.metadata().title()),
                Mapper.builder(model)
                        .base(plan.iris().base())
                        .allowModelErrors()
                        .build());
    }

    /**
     * A generator for the fields of one category.
     *
     * @throws IllegalArgumentException if no category has this name
     */
    public Generator category(String name) {
        requireNonNull(name, "name");
        List<Selection> categories = selection.byCategory();
        return new Generator(
                categories.stream()
                        .filter(category -> Spelling.fold(category.title()).equals(Spelling.fold(name)))
                        .findFirst()
                        .orElseThrow(() -> new UnlocatedProblem(
                                Code.UNKNOWN_CATEGORY,
                                quote(name) + " is not a category",
                                Spelling.hint(
                                        name,
                                        categories.stream()
                                                .map(Selection::title)
                                                .toList()))),
                mapper);
    }

    /**
     * A generator for one field collection. That is a group of the model, by its key or name, with the groups nested in
     * it; or a field that is a collection, with the collection's own fields. A key that names both gives both.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Generator group(String key) {
        return new Generator(GroupSelector.of(selection, requireNonNull(key, "key")), mapper);
    }

    /**
     * A generator for one field, by its key, published id or name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Generator field(String key) {
        Field field = selection
                .model()
                .field(key)
                .filter(selection.fields()::contains)
                .orElseThrow(() -> new UnlocatedProblem(
                        Code.UNKNOWN_KEY,
                        quote(key) + " is not a field",
                        Spelling.hint(
                                key, selection.fields().stream().map(Field::key).toList())));
        return new Generator(new Selection(selection.plan(), List.of(field), field.name()), mapper);
    }

    /** A record with an example value for each field. */
    public Map<String, Object> sampleRecord() {
        return new Sample(selection, mapper).record();
    }

    /** The {@linkplain #sampleRecord sample record}, converted to RDF in the given format. */
    public String sample(Format format) {
        return new Sample(selection, mapper).text(requireNonNull(format, "format"));
    }

    /** The classes and properties on the fields' paths, as Mermaid. */
    public String ontologyGraph() {
        return Diagram.ofOntology(selection).toMermaid();
    }

    /** The sample's nodes and literals, as Mermaid. */
    public String instanceGraph() {
        return Diagram.ofInstance(selection, new Sample(selection, mapper).triples())
                .toMermaid();
    }

    /** One SPARQL query for all the fields. Its rows are {@code ?entity ?field ?value ?label}. */
    public String query() {
        return new Queries(selection.plan()).query(selection.slots());
    }

    /** The {@link #query} as {@code all-fields.rq}, and one query for each field, by file name. */
    public Map<String, String> queries() {
        Queries queries = new Queries(selection.plan());
        Map<String, String> files = new LinkedHashMap<>(Map.of("all-fields.rq", query()));
        selection
                .slots()
                .forEach(slot -> files.put(slot.key().replace('/', '-') + ".rq", queries.query(List.of(slot))));
        return files;
    }

    /** The SHACL shapes that validation uses for these fields, as Turtle. */
    public String shapes() {
        return RDFWriter.source(new ShapeBuilder(selection.plan(), selection.fields()).shapes())
                .format(RDFFormat.TURTLE_PRETTY)
                .asString();
    }

    /**
     * The files for the X3ML engine, by name: {@code mappings.x3ml}, its {@code generator-policy.xml}, and the sample
     * record as {@code input.xml}.
     *
     * @throws IllegalArgumentException if a value that the model sets has a character that XML cannot hold
     */
    public Map<String, String> x3ml() {
        X3mlLayout layout = new X3mlLayout(selection);
        X3mlEntities entities = new X3mlEntities(layout);
        Map<String, String> files = new LinkedHashMap<>();
        files.put("mappings.x3ml", new X3mlMappings(layout, entities).document());
        files.put("generator-policy.xml", entities.policy());
        files.put("input.xml", X3mlInput.write(layout, sampleRecord()));
        return files;
    }

    /** Field definitions for ResearchSpace as YAML, each with its select, insert and delete query. */
    public String researchSpaceFields() {
        return ResearchSpaceFields.write(selection);
    }

    /** A CSV file that has only its header. */
    public String csvTemplate() {
        return RowText.csv(keys(), ',');
    }

    /** An empty .xlsx workbook, with each field's description on its header and on a second sheet. */
    public byte[] workbookTemplate() {
        OptionalLibrary.FASTEXCEL.require(selection.model().name());
        return WorkbookTemplate.write(keys(), selection);
    }

    /** A starter mapping whose column names are the field keys. */
    public String starterMapping() {
        return StarterMapping.forKeys(selection, modelName());
    }

    /** A starter mapping that lists the input's columns, each with suggested fields. */
    public String starterMapping(Input input) {
        return StarterMapping.forInput(selection, modelName(), requireNonNull(input, "input"));
    }

    /** A reference page in Markdown. */
    public String markdown() {
        return MarkdownPage.write(selection, mapper);
    }

    /** The files of a static site, by name. It starts at {@code index.html} and needs no network. */
    public Map<String, String> site() {
        OptionalLibrary.ELK.require(selection.model().name());
        OptionalLibrary.XBASE.require(selection.model().name());
        return new Site(selection, mapper).files();
    }

    private List<String> keys() {
        return Stream.concat(
                        Stream.of("id", "label"), selection.slots().stream().map(Slot::key))
                .distinct()
                .toList();
    }

    private String modelName() {
        return ModelDetails.of(selection.model()).files().stream()
                .findFirst()
                .map(file -> file.toAbsolutePath().normalize().toString())
                .orElse(selection.model().name());
    }
}
