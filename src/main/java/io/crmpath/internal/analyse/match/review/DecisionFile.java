package io.crmpath.internal.analyse.match.review;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.analyse.match.Profile;
import io.crmpath.internal.analyse.match.Verdict;
import io.crmpath.internal.analyse.match.Verdict.Outcome;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.read.ReadRequest;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.RowInput;
import io.crmpath.internal.read.RowReader;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.write.RowText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the manual decisions in an earlier result of {@code match}. */
public final class DecisionFile {
    private static final List<String> COLUMNS = List.of("left", "right", "decision");
    private static final Map<String, Outcome> OUTCOMES =
            Map.of("match", Outcome.MATCH, "no", Outcome.NO, "review", Outcome.REVIEW, "", Outcome.REVIEW);

    private static final Pattern NO_DECISION = Pattern.compile("(?i)[,;\t]\"?no\"?[,;\t]\"?[01](?:[.,]\\d+)?\"?[,;\t]");

    private final Problems problems = new Problems();
    private final Map<Long, Outcome> decided = new LinkedHashMap<>();
    private final Map<Long, Long> lines = new HashMap<>();
    private final List<Map<String, Integer>> indicesById;
    private final boolean duplicates;

    private DecisionFile(List<Profile> left, List<Profile> right, boolean duplicates) {
        this.indicesById = List.of(indicesById(left), indicesById(right));
        this.duplicates = duplicates;
    }

    /** Returns the decided pairs, without those still marked for review. */
    public static Map<Long, Outcome> read(RowInput table, List<Profile> left, List<Profile> right, boolean duplicates) {
        DecisionFile file = new DecisionFile(left, right, duplicates);
        try (RowReader rows = table.open(
                ReadRequest.of(COLUMNS::contains),
                diagnostic -> file.problems.addAll(diagnostic.isError() ? List.of(diagnostic) : List.of()))) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                file.add(row, Position.of(table.name(), row.line(), 0));
            }
        }
        file.problems.throwIfErrors();
        return file.decided;
    }

    /**
     * Refuses to overwrite a file whose manual decisions would be lost. Only a person writes "no", so a file that
     * contains it has been reviewed.
     */
    public static void checkNoDecisionLost(Path earlier, List<ProfilePair> pairs) {
        long kept = pairs.stream().filter(pair -> pair.outcome() == Outcome.NO).count();
        try (Stream<String> lines = Files.lines(earlier, StandardCharsets.ISO_8859_1)) {
            if (lines.filter(NO_DECISION.asPredicate()).count() > kept) {
                throw new UnlocatedProblem(
                        Code.OVERWRITES_INPUT,
                        FileNames.of(earlier) + " has decisions that this result would lose",
                        "give it as the decisions too, or write another file");
            }
        } catch (IOException e) {
            throw FileFailure.reading(earlier, e);
        }
    }

    private static Map<String, Integer> indicesById(List<Profile> profiles) {
        Map<String, Integer> indicesById = new HashMap<>();
        for (int i = 0; i < profiles.size(); i++) {
            indicesById.put(profiles.get(i).id(), i);
        }
        return indicesById;
    }

    private void add(Row row, Position position) {
        Diagnostic error = row.error();
        if (error != null) {
            problems.add(error);
            return;
        }
        if (!row.header().names().containsAll(COLUMNS)) {
            throw new UnlocatedProblem(
                            Code.UNKNOWN_COLUMN,
                            "a file of decisions has the columns " + MessageText.list(COLUMNS),
                            "give an earlier result of `match`")
                    .fatalAt(position);
        }
        String word = cell(row, 2);
        Outcome outcome = OUTCOMES.get(word.toLowerCase(Locale.ROOT));
        if (outcome == null) {
            problems.add(Diagnostic.error(
                            Code.BAD_DECISION,
                            position.inColumn("decision"),
                            quote(word) + " is not a valid decision",
                            "write match, no or review")
                    .about(word));
        }
        Integer left = indexOfRecord(row, 0, position);
        Integer right = indexOfRecord(row, 1, position);
        if (outcome != null
                && outcome != Outcome.REVIEW
                && left != null
                && right != null
                && !(duplicates && left.equals(right))) {
            long pair = duplicates && left > right ? Verdict.pair(right, left) : Verdict.pair(left, right);
            lines.putIfAbsent(pair, position.line());
            if (decided.computeIfAbsent(pair, absent -> outcome) != outcome) {
                problems.add(Diagnostic.error(
                                Code.BAD_DECISION,
                                position.inColumn("decision"),
                                "this pair has a different decision on row " + lines.get(pair),
                                "keep one of the two")
                        .about(word));
            }
        }
    }

    private @Nullable Integer indexOfRecord(Row row, int side, Position position) {
        String id = cell(row, side);
        Integer index = indicesById.get(side).get(id);
        if (index == null) {
            problems.add(Diagnostic.error(
                            Code.BAD_DECISION,
                            position.inColumn(COLUMNS.get(side)),
                            quote(id) + " is not the id of any record"
                                    + (duplicates ? "" : " on the " + COLUMNS.get(side)),
                            "if its record is faulty and was skipped, fix the record; if it is gone, remove the row; a spreadsheet may have dropped leading zeros")
                    .about(id));
        }
        return index;
    }

    private static String cell(Row row, int column) {
        return Cells.trim(RowText.plain(row.cell(row.header().names().indexOf(COLUMNS.get(column)))));
    }
}
