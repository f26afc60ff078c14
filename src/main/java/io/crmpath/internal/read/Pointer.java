package io.crmpath.internal.read;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.ScalarCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON Pointer in which the wildcard {@code *} matches every item of an array or object. */
public record Pointer(List<String> steps) {
    public static final String WILDCARD = "*";

    public static Pointer parse(String text) {
        if (!text.isEmpty() && !text.startsWith("/")) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(text) + " is not a JSON Pointer",
                    "start it with a slash, as in /items/*");
        }
        return new Pointer(Arrays.stream(text.split("/", -1))
                .skip(1)
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList());
    }

    public static boolean isIndex(String step) {
        for (int i = 0; i < step.length(); i++) {
            if (step.charAt(i) < '0' || step.charAt(i) > '9') {
                return false;
            }
        }
        return !step.isEmpty() && step.length() <= 9;
    }

    /** The pointer without its first step. */
    public Pointer rest() {
        return new Pointer(steps.subList(1, steps.size()));
    }

    /** The selected value, or null. Each {@code *} gives a list in which every item keeps its position. */
    public @Nullable Cell select(@Nullable Cell value) {
        return select(value, 0);
    }

    private @Nullable Cell select(@Nullable Cell value, int at) {
        if (at == steps.size() || value == null) {
            return value;
        }
        String step = steps.get(at);
        if (value instanceof ObjectCell object) {
            // A single object counts as a list of one.
            boolean itself = step.equals("0") && !object.has(step);
            return step.equals(WILDCARD)
                    ? selectEach(object.members().values(), at + 1)
                    : select(itself ? object : object.get(step), at + 1);
        }
        if (step.equals(WILDCARD)) {
            return selectEach(ListCell.itemsOf(value), at + 1);
        }
        if (isIndex(step)) {
            List<@Nullable Cell> items = ListCell.itemsOf(value);
            int index = Integer.parseInt(step);
            return index < items.size() ? select(items.get(index), at + 1) : null;
        }
        if (Cells.normalise(value) == null) {
            return null;
        }
        throw new UnlocatedProblem(
                Code.WRONG_SHAPE,
                "the pointer looks for " + quote(step) + " in "
                        + (value instanceof ScalarCell ? "the plain value " : "the array ") + Cells.quoted(value),
                value instanceof ScalarCell
                        ? "shorten the pointer, or correct the record; if `*` met a single object in place of an array, loop over it with `each`"
                        : "put /* before that step, to take it from every item");
    }

    private ListCell selectEach(Collection<@Nullable Cell> items, int at) {
        List<@Nullable Cell> selected = new ArrayList<>(items.size());
        for (Cell item : items) {
            selected.add(select(item, at));
        }
        return new ListCell(selected);
    }

    @Override
    public String toString() {
        return steps.stream()
                .map(step -> "/" + step.replace("~", "~0").replace("/", "~1"))
                .collect(joining());
    }
}
