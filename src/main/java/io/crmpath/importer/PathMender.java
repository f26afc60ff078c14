package io.crmpath.importer;

import static io.crmpath.internal.text.Words.quote;

import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.path.ParsedPath;
import io.crmpath.internal.path.ParsedPath.NodeTarget;
import io.crmpath.internal.path.ParsedPath.Step;
import io.crmpath.internal.path.ParsedPath.Word;
import io.crmpath.internal.path.PathParser;
import io.crmpath.internal.path.PathSyntaxException;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
            new Mend("(?<=[\\]\\w])\\s*(?<![-r/])(?:>-|>)\\s*(?=[A-Za-z])", "->"),
            new Mend("(?<=[\\]\\d]|\\di)-(?=[A-Za-z]{1,2}\\d)", "->"),
            new Mend("\\b([Pp]\\d+i?)_(E\\d+)\\b", "$2->$3"),
            new Mend("\\bE33_41(?!\\d)", "E33_E41"),
            new Mend("(?i)dateTime(?:Time)+", "dateTime"),
            new Mend("(?<=[>→])(\\s*)(\\d{1,3}i?)(?=\\s*(?:-+>|→))", "$2P$3"),
            new Mend("\\b([A-Z]{1,2}\\d+i?)(?: [A-Za-z][a-z-]+)++(?=\\s*(?:-+>|→|\\[|$))", "$2"));

    private final Ontology ontology = Ontology.bundled();
    private final Consumer<String> report;

    private record Mend(Pattern slip, String replacement) {
        Mend(String slip, String replacement) {
            this(Pattern.compile(KEPT + slip), replacement);
        }
    }

    /** @param report is given a description of each mend */
    PathMender(Consumer<String> report) {
        this.report = report;
    }

    /**
     * The paths of a cell, with known terms as their codes.
     *
     * @throws UnlocatedProblem if they cannot be read even after mending
     */
    List<ParsedPath> read(String cell) {
        String text = cell.replace("\\n", "\n");
        for (Mend mend : MENDS) {
            text = apply(mend, text);
        }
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
                                ? new NodeTarget(
                                        node.classes().stream().map(this::tidy).toList(), node.label(), node.constant())
                                : step.target()))
                .toList());
    }

    /** A term keeps its full name where its code alone would mean another. */
    private Word tidy(Word word) {
        Term term = ontology.find(word.text()).orElse(null);
        if (term == null) {
            return word;
        }
        String name = word.text().substring(word.text().indexOf(':') + 1);
        if (!name.equals(term.name()) && name.equalsIgnoreCase(term.name())) {
            report.accept(quote(word.text()) + " is read as " + term);
        }
        boolean byCode =
                !term.code().equals(term.name()) && ontology.find(term.code()).equals(Optional.of(term));
        return new Word(byCode ? term.code() : term.toString(), word.offset());
    }
}
