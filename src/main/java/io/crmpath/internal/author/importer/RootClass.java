package io.crmpath.internal.author.importer;

import static java.util.stream.Collectors.joining;

import io.crmpath.internal.author.importer.page.TableLayout;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A model's root classes, and the paths to constants that distinguish its entities from others, such as the type
 * "Artwork".
 */
public record RootClass(String classes, List<ParsedPath> along) {
    private static final Pattern CLASSES =
            Pattern.compile("(?:[a-z]+:)?[A-Za-z][\\w.-]*(?:/(?:[a-z]+:)?[A-Za-z][\\w.-]*)*");

    /**
     * Reads "E74 Group", "crm:E74_Group" or "E22 → P2 → E55 "Artwork"", and a differentiator that is an IRI or a label.
     */
    static Optional<RootClass> read(String text, String differentiator) {
        Matcher classes = CLASSES.matcher(text.strip());
        if (!classes.lookingAt()) {
            return Optional.empty();
        }
        PathCorrector corrector = new PathCorrector(correction -> {}, new SideBranches());
        List<ParsedPath> along = new ArrayList<>();
        Matcher arrow = TableLayout.ARROW.matcher(text);
        if (arrow.find()) {
            along.addAll(corrector.read(text.substring(arrow.start())).paths());
        }
        if (!differentiator.isEmpty()) {
            along.addAll(corrector
                    .read("->P2->E55[\"" + differentiator.replace(Namespaces.AAT, "aat:") + "\"]")
                    .paths());
        }
        Ontology ontology = Ontology.bundled();
        String codes = Arrays.stream(classes.group().split("/", -1))
                .map(name -> ontology.find(name)
                        .or(() -> byWords(text))
                        .map(term ->
                                ontology.find(term.code()).equals(Optional.of(term)) ? term.code() : term.toString())
                        .orElse(name))
                .collect(joining("/"));
        return Optional.of(new RootClass(codes, along));
    }

    /**
     * The class with which the paths start. If they differ, the start class that covers the most paths, counting its
     * subclasses.
     */
    static Optional<String> fromPathStarts(List<ImportedField> fields) {
        Ontology ontology = Ontology.bundled();
        List<Term> starts = fields.stream()
                .filter(field -> !field.entityClass.matches("|E1"))
                .map(field -> ontology.resolve(field.entityClass))
                .toList();
        return starts.stream()
                .distinct()
                .max(Comparator.comparingLong(candidate -> starts.stream()
                        .filter(start -> ontology.isA(start, candidate))
                        .count()))
                .map(term -> PathNodes.word(term).text());
    }

    public List<Term> terms() {
        return Stream.of(classes.split("/", -1))
                .map(Ontology.bundled()::resolve)
                .toList();
    }

    /** The most general class from which the first steps of all these paths can start, if there is one. */
    static Optional<Term> fromDomains(List<ImportedField> fields) {
        Ontology ontology = Ontology.bundled();
        List<Term> domains = fields.stream()
                .flatMap(field ->
                        ontology
                                .domain(ontology.resolve(
                                        field.path().steps().get(0).property().text()))
                                .stream())
                .toList();
        return domains.stream()
                .max(Comparator.comparingLong(candidate -> domains.stream()
                        .filter(domain -> ontology.isA(candidate, domain))
                        .count()));
    }

    private static Optional<Term> byWords(String text) {
        Ontology ontology = Ontology.bundled();
        return ontology.definitions().stream()
                .filter(Definition::isClass)
                .map(ontology::term)
                .filter(term -> Spelling.fold(term.words()).equals(Spelling.fold(text)))
                .findFirst();
    }
}
