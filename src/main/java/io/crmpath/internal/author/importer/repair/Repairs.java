package io.crmpath.internal.author.importer.repair;

import io.crmpath.Models;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.author.importer.ImportedField;
import io.crmpath.internal.author.importer.ImportedModel;
import io.crmpath.internal.author.importer.ImportedTable;
import io.crmpath.internal.author.importer.ModelWriter;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.model.load.ModelCatalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Repairs a model until {@code check} finds no error in it. Each round checks the model as it would be written, and takes the
 * first kind of finding that has a remedy. When none is left, the fields with errors are disabled.
 */
public final class Repairs {
    private static final int MOST_ROUNDS = 100;

    private final ImportedModel model;
    private final Problems problems;
    private final Map<ImportedField, Integer> mends = new LinkedHashMap<>();

    /** Changes a field, and any other that shares its fault, and notes that in their {@code changes}. */
    @FunctionalInterface
    private interface Remedy {
        void apply(ImportedField field, ImportedTable table);
    }

    private record Kind(Set<Code> codes, Remedy remedy) {}

    /** Terms come before steps, and steps before labels, since a fault of one kind shows as others after it. */
    private static final List<Kind> KINDS = List.of(
            new Kind(Set.of(Code.UNKNOWN_TERM, Code.RETIRED_TERM), (field, table) -> StepRepairs.renameTerms(field)),
            new Kind(Set.of(Code.OWN_TYPE), (field, table) -> StepRepairs.removeLoops(field)),
            new Kind(Set.of(Code.IDLE_PATH), StepRepairs::removeFaultyIdlePaths),
            new Kind(Set.of(Code.WRONG_DOMAIN, Code.WRONG_RANGE, Code.MISPLACED_PROPERTY), StepRepairs::fitSteps),
            new Kind(Set.of(Code.LABEL_ON_TWO_CLASSES, Code.LABEL_ON_TWO_CONSTANTS), LabelRepairs::splitByClass),
            new Kind(Set.of(Code.SECOND_NODE), LabelRepairs::joinSecondNodes),
            new Kind(Set.of(Code.LABEL_ON_TWO_ROUTES), LabelRepairs::splitByRoute),
            new Kind(Set.of(Code.TYPE_MISMATCH), (field, table) -> ValueRepairs.fitType(field)),
            new Kind(Set.of(Code.UNKNOWN_COLLECTION), (field, table) -> ValueRepairs.makeReference(field)),
            new Kind(Set.of(Code.MISPLACED_SET_VALUE, Code.MALFORMED_ID), ValueRepairs::moveDefault),
            new Kind(Set.of(Code.REPEATED_KEY), (field, table) -> ValueRepairs.removeId(field)));

    public Repairs(ImportedModel model, Problems problems) {
        this.model = model;
        this.problems = problems;
        model.tables().forEach(table -> table.usable().forEach(field -> mends.put(field, field.changes.size())));
    }

    public void run() {
        for (int round = 0; !model.own().usable().isEmpty(); round++) {
            Map<ImportedField, List<Diagnostic>> findings = check();
            if ((round >= MOST_ROUNDS || !repair(findings)) && !disable(findings)) {
                break;
            }
        }
        mends.forEach(this::report);
    }

    private Map<ImportedField, List<Diagnostic>> check() {
        String yaml = ModelWriter.write(model, true);
        NavigableMap<Long, ImportedField> byLine = new TreeMap<>();
        mends.keySet().forEach(field -> byLine.put(field.line, field));
        Map<ImportedField, List<Diagnostic>> findings = new LinkedHashMap<>();
        for (Diagnostic finding : Models.check(ModelCatalog.load(FileSource.text(yaml, "imported.yaml")))) {
            Map.Entry<Long, ImportedField> owner =
                    byLine.floorEntry(finding.position().line());
            if (owner != null && owner.getValue().isUsable()) {
                findings.computeIfAbsent(owner.getValue(), absent -> new ArrayList<>())
                        .add(finding);
            }
        }
        return findings;
    }

    private boolean repair(Map<ImportedField, List<Diagnostic>> findings) {
        int before = changes();
        for (Kind kind : KINDS) {
            for (ImportedTable table : model.tables()) {
                table.usable().stream()
                        .filter(field -> findings.getOrDefault(field, List.of()).stream()
                                .anyMatch(finding -> kind.codes().stream().anyMatch(finding::is)))
                        .forEach(field -> kind.remedy().apply(field, table));
            }
            if (changes() > before) {
                return true;
            }
        }
        return false;
    }

    private int changes() {
        return mends.keySet().stream().mapToInt(field -> field.changes.size()).sum();
    }

    /** Paths may be tangled only because of a field with another error, so they wait until those are gone. */
    private static boolean disable(Map<ImportedField, List<Diagnostic>> findings) {
        return disable(findings, finding -> finding.isError() && !finding.is(Code.TANGLED_PATHS))
                || disable(findings, Diagnostic::isError);
    }

    private static boolean disable(Map<ImportedField, List<Diagnostic>> findings, Predicate<Diagnostic> grave) {
        findings.forEach((field, own) ->
                own.stream().filter(grave).findFirst().ifPresent(error -> field.problem = error.message()));
        return !findings.keySet().stream().allMatch(ImportedField::isUsable);
    }

    private void report(ImportedField field, int mendsBefore) {
        Position position = field.row.line().position();
        if (!field.isUsable()) {
            problems.warning(
                    Code.DISABLED_FIELD,
                    position,
                    field.row.title() + " is disabled: " + field.problem,
                    "mend it in the model file, and remove its `disabled`");
            return;
        }
        field.changes.stream()
                .skip(mendsBefore)
                .distinct()
                .forEach(change -> problems.add(Diagnostic.notice(
                        Code.REPAIRED,
                        position,
                        field.row.title() + " is repaired: " + change,
                        "check that this is what was meant; the published form is kept under `erratum`")));
    }
}
