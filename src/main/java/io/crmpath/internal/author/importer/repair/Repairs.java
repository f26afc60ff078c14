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
 * Repairs a model until {@code check} finds no error in it. Each round checks the model as it would be written, and
 * repairs the first kind of finding that has a repair. When no repair is left, the fields with errors are disabled.
 */
public final class Repairs {
    private static final int MAX_ROUNDS = 100;

    private final ImportedModel model;
    private final Problems problems;
    private final Map<ImportedField, Integer> changesBeforeRepair = new LinkedHashMap<>();

    /** Changes a field, and any other field with the same fault, and records the change in their {@code changes}. */
    @FunctionalInterface
    private interface Repair {
        void apply(ImportedField field, ImportedTable table);
    }

    private record Rule(Set<Code> codes, Repair action) {}

    /**
     * Terms are repaired before steps, and steps before labels, since a fault of an earlier kind causes findings of the
     * later kinds.
     */
    private static final List<Rule> RULES = List.of(
            new Rule(Set.of(Code.UNKNOWN_TERM, Code.RETIRED_TERM), (field, table) -> StepRepairs.renameTerms(field)),
            new Rule(Set.of(Code.OWN_TYPE), (field, table) -> StepRepairs.removeLoops(field)),
            new Rule(Set.of(Code.IDLE_PATH), StepRepairs::removeFaultyIdlePaths),
            new Rule(Set.of(Code.WRONG_DOMAIN, Code.WRONG_RANGE, Code.MISPLACED_PROPERTY), StepRepairs::fitSteps),
            new Rule(Set.of(Code.LABEL_ON_TWO_CLASSES, Code.LABEL_ON_TWO_CONSTANTS), LabelRepairs::splitByClass),
            new Rule(Set.of(Code.SECOND_NODE), LabelRepairs::mergeSecondNodes),
            new Rule(Set.of(Code.LABEL_ON_TWO_ROUTES), LabelRepairs::splitByRoute),
            new Rule(Set.of(Code.TYPE_MISMATCH), (field, table) -> ValueRepairs.fitType(field)),
            new Rule(Set.of(Code.UNKNOWN_COLLECTION), (field, table) -> ValueRepairs.makeReference(field)),
            new Rule(Set.of(Code.MISPLACED_SET_VALUE, Code.MALFORMED_ID), ValueRepairs::moveDefault),
            new Rule(Set.of(Code.REPEATED_KEY), (field, table) -> ValueRepairs.removeId(field)));

    public Repairs(ImportedModel model, Problems problems) {
        this.model = model;
        this.problems = problems;
        model.tables()
                .forEach(
                        table -> table.usable().forEach(field -> changesBeforeRepair.put(field, field.changes.size())));
    }

    public void run() {
        for (int round = 0; !model.mainTable().usable().isEmpty(); round++) {
            Map<ImportedField, List<Diagnostic>> findings = check();
            if ((round >= MAX_ROUNDS || !repair(findings)) && !disable(findings)) {
                break;
            }
        }
        changesBeforeRepair.forEach(this::report);
    }

    private Map<ImportedField, List<Diagnostic>> check() {
        String yaml = ModelWriter.write(model, true);
        NavigableMap<Long, ImportedField> byLine = new TreeMap<>();
        changesBeforeRepair.keySet().forEach(field -> byLine.put(field.line, field));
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
        for (Rule rule : RULES) {
            for (ImportedTable table : model.tables()) {
                table.usable().stream()
                        .filter(field -> findings.getOrDefault(field, List.of()).stream()
                                .anyMatch(finding -> rule.codes().stream().anyMatch(finding::is)))
                        .forEach(field -> rule.action().apply(field, table));
            }
            if (changes() > before) {
                return true;
            }
        }
        return false;
    }

    private int changes() {
        return changesBeforeRepair.keySet().stream()
                .mapToInt(field -> field.changes.size())
                .sum();
    }

    /**
     * Another field's error can cause {@code tangled-paths}, so that error disables a field only when no other errors
     * remain.
     */
    private static boolean disable(Map<ImportedField, List<Diagnostic>> findings) {
        return disable(findings, finding -> finding.isError() && !finding.is(Code.TANGLED_PATHS))
                || disable(findings, Diagnostic::isError);
    }

    private static boolean disable(Map<ImportedField, List<Diagnostic>> findings, Predicate<Diagnostic> isDisabling) {
        findings.forEach((field, own) ->
                own.stream().filter(isDisabling).findFirst().ifPresent(error -> field.problem = error.message()));
        return !findings.keySet().stream().allMatch(ImportedField::isUsable);
    }

    private void report(ImportedField field, int changesBefore) {
        Position position = field.row.line().position();
        if (!field.isUsable()) {
            problems.warning(
                    Code.DISABLED_FIELD,
                    position,
                    field.row.title() + " is disabled: " + field.problem,
                    "fix it in the model file, and remove its `disabled`");
            return;
        }
        field.changes.stream()
                .skip(changesBefore)
                .distinct()
                .forEach(change -> problems.add(Diagnostic.notice(
                        Code.REPAIRED,
                        position,
                        field.row.title() + " is repaired: " + change,
                        "check that this is what was meant; the published form is kept under `erratum`")));
    }
}
