package io.crmpath.internal.author.importer;

import static io.crmpath.internal.base.text.Words.quote;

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

/** Mends the slips of typing in a published path, where there is only one thing that can have been meant. */
final class PathMender {
    /**
     * Comes first in every mend's pattern, as group 1, so that quoted text and correct labels match here and stay
     * unchanged.
     */
    private static final String KEPT = "(\"[^\"]*\"|'[^']*'|\\[[^\\[\\]>\\s}]*])|";

    private static final List<Mend> MENDS = List.of(
            new Mend("\\[([\\w.]+?)(?:[}\\[]|(?=\\s*(?:-+>|→|<br|\\n|$)))", "[$2]"),
            new Mend("\\s*\\[[^\\[\\]\"'→>\\s]+ [^\\[\\]\"'→>]*]", ""),
            new Mend("[–—]>", "->"),
            new Mend("-(?:\\s*-)*\\s+>|-(?:\\s+-)+>", "->"),
            new Mend("(?<=[\\]\\w])\\s*(?<![-r/])(?:>-|>)\\s*(?=[A-Za-z])", "->"),
            new Mend("(?<=[\\]\\d]|\\di)-(?=[A-Za-z]{1,2}\\d)", "->"),
            new Mend("\\b([Pp]\\d+i?)_(E\\d+)\\b", "$2->$3"),
            new Mend("\\bE33_41(?!\\d)", "E33_E41"),
            new Mend("(?i)dateTime(?:Time)+", "dateTime"),
            new Mend("(?<=[>→])(\\s*)(\\d{1,3}i?)(?=\\s*(?:-+>|→))", "$2P$3"),
            new Mend("\\s*\\((?!\\s*(?:-+>|→))[^()\"]*\\)(?=\\s*(?:<br|\\n|$))", ""));

    private static final Pattern WITH_WORDS = Pattern.compile(
            KEPT + "\\b([A-Z]{1,2}\\d+i?)(?:((?: [A-Za-z][a-z-]+)++)| \\(([A-Za-z -]+)\\))(?=\\s*(?:-+>|→|\\[|$))");

    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>|[\\r\\n•]");
    private static final Pattern FIRST = Pattern.compile("\\s*([\\w:.-]*\\w)(?:\\[[^\\[\\]]*])?\\s*(?=-+>|→)");
    private static final Pattern LAST = Pattern.compile("(?:^|>|→)\\s*([\\w:.-]+)\\s*$");
    private static final Pattern TWO_CLASSES =
            Pattern.compile("((?:\\w+:)?[A-Z]{1,2}\\d+(?:_[A-Za-z-]+)*?)_([A-Z]{1,2}\\d+(?:_[A-Za-z-]+)*)");
    /** The classes that RDF has as literals. */
    private static final Pattern PRIMITIVE = Pattern.compile("(?:\\w+:)?E(59|60|61|62|94|95)(?:_.*)?");

    private static final Map<String, String> PREFIXES = Map.of(
            "dct", "dcterms", "dcterm", "dcterms", "ecrm", "crm", "cidoc", "crm", "frbroo", "frbr", "efrbroo", "frbr",
            "dig", "crmdig", "sci", "crmsci", "crmpc", "crm");

    private final Ontology ontology = Ontology.bundled();
    private final Consumer<String> report;
    private final SideBranches branches;

    private record Mend(Pattern slip, String replacement) {
        Mend(String slip, String replacement) {
            this(Pattern.compile(KEPT + slip), replacement);
        }
    }

    /** @param report is given a description of each mend */
    PathMender(Consumer<String> report, SideBranches branches) {
        this.report = report;
        this.branches = branches;
    }

    /**
     * The paths of a cell, with known terms as their codes.
     *
     * @throws UnlocatedProblem if they cannot be read even after mending
     */
    PublishedPaths read(String cell) {
        String text = WITH_WORDS
                .matcher(Notation.plain(cell))
                .replaceAll(term -> Matcher.quoteReplacement(withoutWords(term)));
        for (Mend mend : MENDS) {
            text = apply(mend, text);
        }
        String start = "";
        List<ParsedPath> paths = new ArrayList<>();
        for (String line : BREAK.split(text, -1)) {
            Matcher first = FIRST.matcher(line);
            Term entity = first.lookingAt()
                    ? find(first.group(1)).filter(this::isClass).orElse(null)
                    : null;
            start = entity != null && start.isEmpty() ? Labels.word(entity).text() : start;
            if (!line.isBlank()) {
                branches.split(entity == null ? line : line.substring(first.end()))
                        .forEach(path -> paths.addAll(parse(ended(path))));
            }
        }
        return new PublishedPaths(start, paths.isEmpty() ? parse(text) : paths);
    }

    /** "P2 has type" is P2. Words that are another term's stay, as an unknown name: "P152 is parent of" is not P152, "has parent". */
    private String withoutWords(MatchResult spelt) {
        if (spelt.group(1) != null) {
            return spelt.group();
        }
        String words =
                Objects.requireNonNullElse(spelt.group(3), spelt.group(4)).strip();
        boolean namesAnother = find(spelt.group(2))
                        .filter(term -> !term.words().equalsIgnoreCase(words) && !isClass(term))
                        .isPresent()
                && ontology.definitions().stream()
                        .map(ontology::term)
                        .anyMatch(other -> other.words().equalsIgnoreCase(words));
        String mended = spelt.group(2) + (namesAnother ? "_" + words.replace(' ', '_') : "");
        report.accept(quote(spelt.group()) + " is read as " + quote(mended));
        return mended;
    }

    private boolean isClass(Term term) {
        return ontology.definition(term).filter(Definition::isClass).isPresent();
    }

    private Optional<Term> find(String spelling) {
        String[] parts = spelling.split(":", 2);
        return ontology.find(parts.length == 2 ? PREFIXES.getOrDefault(parts[0], parts[0]) + ":" + parts[1] : spelling);
    }

    /** A property that takes a literal, such as {@code rdfs:label}, needs none after it. */
    private String ended(String path) {
        Matcher last = LAST.matcher(path);
        return last.find() && find(last.group(1)).filter(ontology::takesLiteral).isPresent()
                ? path + "->rdf:literal"
                : path;
    }

    private List<ParsedPath> parse(String text) {
        try {
            return PathParser.parse(text).stream().map(this::tidy).toList();
        } catch (PathSyntaxException e) {
            String before =
                    text.substring(Math.max(0, e.offset() - 30), e.offset()).strip();
            UnlocatedProblem fault = e.problem();
            throw new UnlocatedProblem(
                    fault.code(), fault.problem() + (before.isEmpty() ? "" : ", after " + quote(before)), fault.hint());
        }
    }

    private String apply(Mend mend, String text) {
        return mend.slip().matcher(text).replaceAll(slip -> {
            if (slip.group(1) != null) {
                return Matcher.quoteReplacement(slip.group());
            }
            String mended = Pattern.compile("\\$(\\d)")
                    .matcher(mend.replacement())
                    .replaceAll(group -> Matcher.quoteReplacement(slip.group(Integer.parseInt(group.group(1)))));
            report.accept(quote(slip.group().strip())
                    + (mended.isEmpty()
                            ? " is taken for a remark and left out"
                            : " is read as " + quote(mended.strip())));
            return Matcher.quoteReplacement(mended);
        });
    }

    private ParsedPath tidy(ParsedPath path) {
        return new ParsedPath(path.steps().stream()
                .map(step -> new Step(
                        tidy(step.property()),
                        step.target() instanceof NodeTarget node
                                ? tidy(node, step.equals(path.last()))
                                : step.target()))
                .toList());
    }

    private ParsedPath.Target tidy(NodeTarget node, boolean isLast) {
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
                node.classes().stream().flatMap(this::apart).map(this::tidy).toList(), node.label(), node.constant());
    }

    /** {@code E69_E7} is two classes, unless an ontology has a class of that name. */
    private Stream<Word> apart(Word word) {
        Matcher two = TWO_CLASSES.matcher(word.text());
        return two.matches() && find(word.text()).isEmpty()
                ? Stream.concat(
                        Stream.of(new Word(two.group(1), word.offset())), apart(new Word(two.group(2), word.offset())))
                : Stream.of(word);
    }

    private Word tidy(Word word) {
        Term term = find(word.text()).orElse(null);
        if (term == null) {
            return word;
        }
        String name = word.text().substring(word.text().indexOf(':') + 1);
        if (!name.equals(term.name()) && name.equalsIgnoreCase(term.name())) {
            report.accept(quote(word.text()) + " is read as " + term);
        }
        return Labels.word(term);
    }
}
