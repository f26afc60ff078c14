package io.crmpath.internal.author.generate.site;

import static io.crmpath.internal.base.html.Html.join;
import static io.crmpath.internal.base.html.Html.link;
import static io.crmpath.internal.base.html.Html.tag;
import static java.util.stream.Collectors.joining;

import io.crmpath.Mapper;
import io.crmpath.internal.author.generate.Diagram;
import io.crmpath.internal.author.generate.Queries;
import io.crmpath.internal.author.generate.Sample;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.base.html.Html;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.write.RowText;
import io.crmpath.model.ReferenceModel;
import io.crmpath.ontology.Term;
import io.crmpath.output.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A static site for a model: an index with a search over all fields, and a page for each category. It needs no network.
 */
public final class Site {
    private final Selection selection;
    private final Mapper mapper;
    private final Map<String, Selection> pages = new LinkedHashMap<>();

    public Site(Selection selection, Mapper mapper) {
        this.selection = selection;
        this.mapper = mapper;
        selection
                .byCategory()
                .forEach(category ->
                        pages.put((pages.size() + 1) + "-" + fileName(category.title()) + ".html", category));
    }

    /** The files by name. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("index.html", page("index.html", selection.title(), index()));
        pages.forEach((name, category) -> files.put(name, page(name, category.title(), category(category))));
        Stream.of("site.css", "search.js").forEach(name -> files.put(name, Html.resource(Site.class, name)));
        return files;
    }

    private String page(String name, String title, Html content) {
        List<Html> menu = new ArrayList<>(List.of(tag(
                "li class=\"home\"",
                link("index.html", selection.model().metadata().title()))));
        pages.forEach((file, category) ->
                menu.add(tag(file.equals(name) ? "li class=\"current\"" : "li", link(file, category.title()))));
        Html head = new Html(
                "<meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><link rel=\"stylesheet\" href=\"site.css\">");
        Html search = new Html(
                "<form action=\"index.html\" role=\"search\"><input id=\"search\" name=\"q\" type=\"search\" placeholder=\"Find a field\" aria-label=\"Find a field\"></form>");
        return "<!DOCTYPE html>\n"
                + tag(
                                "html lang=\"en\"",
                                tag("head", head, tag("title", title)),
                                tag(
                                        "body",
                                        tag("nav", search, tag("ul", menu)),
                                        tag("main", tag("h1", title), content),
                                        tag("script src=\"search.js\"")))
                        .markup()
                + "\n";
    }

    private Html index() {
        ReferenceModel.Metadata about = selection.model().metadata();
        List<Html> facts = new ArrayList<>();
        BiConsumer<String, String> fact =
                (name, value) -> facts.add(value.isEmpty() ? join() : join(tag("dt", name), tag("dd", value)));
        fact.accept("Name", selection.model().name());
        fact.accept("Published id", about.id());
        fact.accept("Version", about.version());
        fact.accept(
                "Root class",
                selection.model().graph().root().classes().stream()
                        .map(Term::toString)
                        .collect(joining(", ")));
        fact.accept("Authors", String.join(", ", about.authors()));
        fact.accept("Publisher", about.publisher());
        fact.accept("Source", about.source());
        selection.model().about().forEach(fact);
        List<Html> rows = new ArrayList<>();
        pages.forEach((file, category) -> rows.addAll(category.rows((key, field) -> tag(
                "tr",
                tag("td", tag("code", link(file + "#" + key, key))),
                tag("td", field.id().orElse("")),
                tag("td", field.name()),
                tag("td", field.description()),
                tag("td", category.title())))));
        return join(
                tag("section id=\"about\"", tag("p", about.description()), tag("dl", facts)),
                tag("h2", "Fields"),
                table("table id=\"fields\"", List.of("Key", "Id", "Name", "Description", "Category"), rows),
                tag("p id=\"none\" hidden", "No field matches."));
    }

    private Html category(Selection category) {
        Sample sample = new Sample(category, mapper);
        List<Html> rows = category.rows((key, field) -> tag(
                "tr id=\"" + Html.escape(key) + "\"",
                tag("td", tag("code", key), tag("small", field.id().orElse(""))),
                tag("td", tag("b", field.name()), tag("small", field.description())),
                tag("td", Selection.typeOf(field)),
                tag(
                        "td",
                        Stream.concat(Stream.of(field.route()), field.along().stream())
                                .map(route -> tag(
                                        "code class=\"path\"",
                                        route.toString().replace("->", " → ").strip()))
                                .toList())));
        List<Html> errata = category.fields().stream()
                .flatMap(field -> field
                        .erratum()
                        .map(erratum -> tag(
                                "tr",
                                tag("td", tag("code", field.key())),
                                tag("td", tag("code", erratum.published())),
                                tag("td", erratum.reason())))
                        .stream())
                .toList();
        return join(
                table("table", List.of("Key", "Field", "Takes", "Path"), rows),
                picture("Ontology graph", Diagram.ofOntology(category)),
                picture("Instance graph", Diagram.ofInstance(category, sample.triples())),
                listing("Sample record", RowText.indentedJson(sample.record())),
                listing("Turtle", sample.text(Format.TURTLE)),
                listing("JSON-LD", sample.text(Format.JSONLD)),
                listing("SPARQL query", new Queries(category.plan()).query(category.slots())),
                errata.isEmpty()
                        ? join()
                        : join(
                                tag("h2", "Errata"),
                                table("table", List.of("Key", "Published", "Why it differs, or stays"), errata)));
    }

    private static Html table(String opening, List<String> headers, List<Html> rows) {
        return tag(
                opening,
                tag(
                        "thead",
                        tag(
                                "tr",
                                headers.stream()
                                        .map(header -> tag("th", header))
                                        .toList())),
                tag("tbody", rows));
    }

    private static Html picture(String title, Diagram diagram) {
        return join(tag("h2", title), tag("figure", new Html(SvgPicture.svg(diagram, title))));
    }

    private static Html listing(String title, String text) {
        return join(tag("h2", title), tag("pre", text));
    }

    private static String fileName(String title) {
        String slug = Slug.of(title.replaceAll("[^\\p{Alnum}]", " "), "-");
        return slug.substring(0, Math.min(slug.length(), 60));
    }
}
