package io.crmpath.internal.value.vocabulary;

import static io.crmpath.internal.value.vocabulary.SkosStatements.SKOS;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.value.vocabulary.SkosStatements.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Builds the concepts from a file's statements. The result does not depend on the order of the statements. */
final class VocabularyBuilder {
    private static final String ISO = "http://purl.org/iso25964/skos-thes#";
    private static final Set<String> NON_CONCEPT_TYPES = Set.of(
            SKOS + "ConceptScheme",
            SKOS + "Collection",
            SKOS + "OrderedCollection",
            ISO + "ThesaurusArray",
            ISO + "ConceptGroup");

    private final SkosStatements statements;

    /**
     * Texts in the language with the most preferred labels come first; in a tie, English comes first, then texts
     * without a language.
     */
    private final Comparator<Node> byLanguage;

    VocabularyBuilder(SkosStatements statements) {
        this.statements = statements;
        Map<String, Long> uses = statements.subjects(Role.PREFERRED).stream()
                .filter(this::isConcept)
                .flatMap(subject -> texts(subject, Role.PREFERRED))
                .collect(groupingBy(Node::getLiteralLanguage, counting()));
        this.byLanguage = Comparator.<Node>comparingLong(text -> -uses.getOrDefault(text.getLiteralLanguage(), 0L))
                .thenComparing(text -> !text.getLiteralLanguage().matches("en(-.*)?"))
                .thenComparing(Node::getLiteralLanguage)
                .thenComparing(Node::getLiteralLexicalForm);
    }

    Vocabulary build() {
        Map<String, Concept> byIri = new HashMap<>();
        Map<String, List<Concept>> byLabel = new HashMap<>();
        List<Node> subjects = Stream.of(Role.PREFERRED, Role.OTHER_LABEL, Role.TYPE)
                .flatMap(role -> statements.subjects(role).stream())
                .distinct()
                .filter(this::isConcept)
                .toList();
        for (Node subject : subjects) {
            Concept concept = concept(subject);
            if (concept.iri() != null) {
                byIri.put(concept.iri(), concept);
            }
            labels(subject)
                    .map(label -> LabelForms.exact(label.getLiteralLexicalForm()))
                    .distinct()
                    .forEach(label -> byLabel.computeIfAbsent(label, absent -> new ArrayList<>(1))
                            .add(concept));
        }
        if (byLabel.isEmpty()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.EMPTY_VOCABULARY,
                    Position.of(statements.file()),
                    "the file has no concept with a SKOS label",
                    "give a file whose concepts have skos:prefLabel or skosxl:prefLabel"));
        }
        byLabel.values().forEach(concepts -> concepts.sort(Comparator.comparing(concept -> concept.describe(true))));
        return new Vocabulary(statements.file(), byIri, byLabel);
    }

    /** Files often leave the type out, or use a subclass of their own, so a label is enough. */
    private boolean isConcept(Node subject) {
        List<String> types = iris(subject, Role.TYPE);
        return types.contains(SKOS + "Concept")
                || (types.stream().noneMatch(NON_CONCEPT_TYPES::contains)
                        && labels(subject).findAny().isPresent());
    }

    private Concept concept(Node subject) {
        return new Concept(
                usableIri(subject),
                first(subject, Role.PREFERRED).orElse(null),
                statements.objects(subject, Role.BROADER).stream()
                        .flatMap(parent ->
                                first(parent, Role.PREFERRED).or(() -> Optional.ofNullable(usableIri(parent))).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                first(subject, Role.NOTE)
                        .map(note -> note.substring(0, Math.min(note.length(), 2 * Concept.MAX_NOTE_SHOWN + 2)))
                        .orElse(null),
                texts(subject, Role.DEPRECATED)
                        .anyMatch(flag -> flag.getLiteralLexicalForm().strip().matches("(?i)true|1")),
                iris(subject, Role.REPLACED_BY));
    }

    /** The parser resolves a relative IRI against {@code file:///}. */
    private static @Nullable String usableIri(Node node) {
        try {
            return node.isURI() && !node.getURI().startsWith("file:") ? IriSyntax.checked(node.getURI()) : null;
        } catch (UnlocatedProblem reportedWhereItsLabelIsUsed) {
            return null;
        }
    }

    private List<String> iris(Node subject, Role role) {
        return statements.objects(subject, role).stream()
                .filter(Node::isURI)
                .map(Node::getURI)
                .sorted()
                .toList();
    }

    private Optional<String> first(Node subject, Role role) {
        return texts(subject, role).min(byLanguage).map(text -> Nfc.of(Cells.trim(text.getLiteralLexicalForm())));
    }

    private Stream<Node> labels(Node subject) {
        return Stream.concat(texts(subject, Role.PREFERRED), texts(subject, Role.OTHER_LABEL));
    }

    /** The literals, and those of SKOS-XL's label nodes. */
    private Stream<Node> texts(Node subject, Role role) {
        return statements.objects(subject, role).stream()
                .flatMap(object ->
                        object.isLiteral() ? Stream.of(object) : statements.objects(object, Role.LITERAL_FORM).stream())
                .filter(text ->
                        text.isLiteral() && !text.getLiteralLexicalForm().isBlank());
    }
}
