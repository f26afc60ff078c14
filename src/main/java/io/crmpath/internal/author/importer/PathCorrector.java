package io.crmpath.internal.author.importer;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.author.importer.page.Notation;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.internal.ontology.path.ParsedPath.Step;
import io.crmpath.internal.ontology.path.ParsedPath.Word;
import io.crmpath.internal.ontology.path.PathParser;
import io.crmpath.internal.ontology.path.PathSyntaxException;
import io.crmpath.ontology.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Corrects typos in a published path, where the intended form is unambiguous. */
final class PathCorrector {
    /**
     * Comes first in every correction's pattern, as group 1, so that quoted text and correct labels match here and stay
     * unchanged.
     */
    private static final String PROTECTED_TEXT = "(\"[^\"]*\"|'[^']*'|\\[[^\\[\\]>\\s}]*])|";

    private static final List<Correction> CORRECTIONS = List.of(
            new Correction("\\[([\\w.]+?)(?:[}\\[]|(?=\\s*(?:-+>|→|<br|\\n|$)))", "[$2]"),
            new Correction("\\s*\\[[^\\[\\]\"'→>\\s]+ [^\\[\\]\"'→>]*]", ""),
            new Correction("[–—]>", "->"),
            new Correction("-(?:\\s*-)*\\s+>|-(?:\\s+-)+>", "->"),
            new Correction("(?<=[\\]\\w])\\s*(?<![-r/])(?:>-|>)\\s*(?=[A-Za-z])", "->"),
            new Correction("(?<=[\\]\\d]|\\di)-(?=[A-Za-z]{1,2}\\d)", "->"),
            new Correction("\\b([Pp]\\d+i?)_(E\\d+)\\b", "$2->$3"),
            new Correction("\\bE33_41(?!\\d)", "E33_E41"),
            new Correction("(?i)dateTime(?:Time)+", "dateTime"),
            new Correction("(?<=[>→])(\\s*)(\\d{1,3}i?)(?=\\s*(?:-+>|→))", "$2P$3"),
            new Correction("\\s*\\((?!\\s*(?:-+>|→))[^()\"]*\\)(?=\\s*(?:<br|\\n|$))", ""));

    private static final Pattern WITH_WORDS = Pattern.compile(PROTECTED_TEXT
            + "\\b([A-Z]{1,2}\\d+i?)(?:((?: [A-Za-z][a-z-]+)++)| \\(([A-Za-z -]+)\\))(?=\\s*(?:-+>|→|\\[|$))");

    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|[\\r\\n•]");
    private static final Pattern FIRST = Pattern.compile("\\s*([\\w:.-]*\\w)(?:\\[[^\\[\\]]*])?\\s*(?=-+>|→)");
    private static final Pattern LAST = Pattern.compile("(?:^|>|→)\\s*([\\w:.-]+)\\s*$");
    private static final Pattern TWO_CLASSES =
            Pattern.compile("((?:\\w+:)?[A-Z]{1,2}\\d+(?:_[A-Za-z-]+)*?)_([A-Z]{1,2}\\d+(?:_[A-Za-z-]+)*)");
    /** The classes that RDF represents as literals. */
    private static final Pattern PRIMITIVE = Pattern.compile("(?:\\w+:)?E(59|60|61|62|94|95)(?:_.*)?");

    private static final Map<String, String> PREFIXES = Map.of(
            "dct", "dcterms", "dcterm", "dcterms", "ecrm", "crm", "cidoc", "crm", "frbroo", "frbr", "efrbroo", "frbr",
            "dig", "crmdig", "sci", "crmsci", "crmpc", "crm");

    private final Ontology ontology = Ontology.bundled();
    private final Consumer<String> report;
    private final SideBranches branches;

    private record Correction(Pattern typo, String replacement) {
        Correction(String typo, String replacement) {
            this(Pattern.compile(PROTECTED_TEXT + typo), replacement);
        }
    }

    /**
     * Creates a corrector.
     *
     * @param report callback for the description of each correction
     */
    PathCorrector(Consumer<String> report, SideBranches branches) {
        this.report = report;
        this.branches = branches;
    }

    /**
     * The paths of a cell, with known terms as their codes.
     *
     * @throws UnlocatedProblem if they cannot be read even after correction
     */
    PublishedPaths read(String cell) {
        String text = WITH_WORDS
                .matcher(Notation.plain(cell))
                .replaceAll(term -> Matcher.quoteReplacement(withoutWords(term)));
        for (Correction correction : CORRECTIONS) {
            text = apply(correction, text);
        }
        String start = "";
        List<ParsedPath> paths = new ArrayList<>();
        for (String line : BREAK.split(text, -1)) {
            Matcher first = FIRST.matcher(line);
            Term entity = first.lookingAt()
                    ? find(first.group(1)).filter(this::isClass).orElse(null)
                    : null;
            start = entity != null && start.isEmpty() ? PathNodes.word(entity).text() : start;
            if (!line.isBlank()) {
                branches.split(entity == null ? line : line.substring(first.end()))
                        .forEach(path -> paths.addAll(parse(withLiteralEnd(path))));
            }
        }
        return new PublishedPaths(start, paths.isEmpty() ? parse(text) : paths);
    }

    /**
     * "P2 has type" is P2. Words that belong to another term are kept, as an unknown name: "P152 is parent of" is not
     * P152, "has parent".
     */
    private String withoutWords(MatchResult termWithWords) {
        if (termWithWords.group(1) != null) {
            return termWithWords.group();
        }
        String words = Objects.requireNonNullElse(termWithWords.group(3), termWithWords.group(4))
                .strip();
        boolean namesAnother = find(termWithWords.group(2))
                        .filter(term -> !term.words().equalsIgnoreCase(words) && !isClass(term))
                        .isPresent()
                && ontology.definitions().stream()
                        .map(ontology::term)
                        .anyMatch(other -> other.words().equalsIgnoreCase(words));
        String corrected = termWithWords.group(2) + (namesAnother ? "_" + words.replace(' ', '_') : "");
        report.accept(quote(termWithWords.group()) + " is read as " + quote(corrected));
        return corrected;
    }

    private boolean isClass(Term term) {
        return ontology.definition(term).filter(Definition::isClass).isPresent();
    }

    private Optional<Term> find(String spelling) {
        String[] parts = spelling.split(":", 2);
        return ontology.find(parts.length == 2 ? PREFIXES.getOrDefault(parts[0], parts[0]) + ":" + parts[1] : spelling);
    }

    /** A property that takes a literal, such as {@code rdfs:label}, may omit the literal at the end of the path. */
    private String withLiteralEnd(String path) {
        Matcher last = LAST.matcher(path);
        return last.find() && find(last.group(1)).filter(ontology::takesLiteral).isPresent()
                ? path + "->rdf:literal"
                : path;
    }

    private List<ParsedPath> parse(String text) {
        try {
            return PathParser.parse(text).stream().map(this::normalise).toList();
        } catch (PathSyntaxException e) {
            String before =
                    text.substring(Math.max(0, e.offset() - 30), e.offset()).strip();
            UnlocatedProblem problem = e.problem();
            throw new UnlocatedProblem(
                    problem.code(),
                    problem.problem() + (before.isEmpty() ? "" : ", after " + quote(before)),
                    problem.hint());
        }
    }

    private String apply(Correction correction, String text) {
        return correction.typo().matcher(text).replaceAll(typo -> {
            if (typo.group(1) != null) {
                return Matcher.quoteReplacement(typo.group());
            }
            String corrected = Pattern.compile("\\$(\\d)")
                    .matcher(correction.replacement())
                    .replaceAll(group -> Matcher.quoteReplacement(typo.group(Integer.parseInt(group.group(1)))));
            report.accept(quote(typo.group().strip())
                    + (corrected.isEmpty()
                            ? " is taken for a remark and left out"
                            : " is read as " + quote(corrected.strip())));
            return Matcher.quoteReplacement(corrected);
        });
    }

    private ParsedPath normalise(ParsedPath path) {
        return new ParsedPath(path.steps().stream()
                .map(step -> new Step(
                        normalise(step.property()),
                        step.target() instanceof NodeTarget node
                                ? normalise(node, step.equals(path.last()))
                                : step.target()))
                .toList());
    }

    private ParsedPath.Target normalise(NodeTarget node, boolean isLast) {
        Matcher primitive = PRIMITIVE.matcher(node.classes().get(0).text());
        if (isLast && node.constant() == null && primitive.matches()) {
            return new ParsedPath.LiteralTarget(new Word(
                    switch (primitive.group(1)) {
                        case "60" -> "xsd:decimal";
                        case "61" -> "xsd:dateTime";
                        case "94" -> "geo:wkt";
                        default -> "rdf:literal";
                    },
                    0));
        }
        return new NodeTarget(
                node.classes().stream()
                        .flatMap(this::splitClasses)
                        .map(this::normalise)
                        .toList(),
                node.label(),
                node.constant());
    }

    /** {@code E69_E7} is two classes, unless an ontology has a class of that name. */
    private Stream<Word> splitClasses(Word word) {
        Matcher two = TWO_CLASSES.matcher(word.text());
        return two.matches() && find(word.text()).isEmpty()
                ? Stream.concat(
                        Stream.of(new Word(two.group(1), word.offset())),
                        splitClasses(new Word(two.group(2), word.offset())))
                : Stream.of(word);
    }

    private Word normalise(Word word) {
        Term term = find(word.text()).orElse(null);
        if (term == null) {
            return word;
        }
        String name = word.text().substring(word.text().indexOf(':') + 1);
        if (!name.equals(term.name()) && name.equalsIgnoreCase(term.name())) {
            report.accept(quote(word.text()) + " is read as " + term);
        }
        return PathNodes.word(term);
    }
}
