package io.crmpath.internal.read;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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
        return !step.isEmpty() && step.length() <= 9 && step.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The pointer without its first step. */
    public Pointer rest() {
        return new Pointer(steps.subList(1, steps.size()));
    }

    /** The selected value, or null. Each {@code *} gives a list in which every item keeps its position. */
    public @Nullable Object select(@Nullable Object value) {
        if (steps.isEmpty() || value == null) {
            return value;
        }
        String step = steps.get(0);
        Pointer rest = rest();
        if (value instanceof Map<?, ?> object) {
            // A single object counts as a list of one.
            boolean itself = step.equals("0") && !object.containsKey(step);
            return step.equals(WILDCARD)
                    ? rest.selectEach(object.values())
                    : rest.select(itself ? object : object.get(step));
        }
        List<?> items = value instanceof List<?> list ? list : null;
        if (step.equals(WILDCARD)) {
            return rest.selectEach(items == null ? List.of(value) : items);
        }
        if (isIndex(step)) {
            List<?> all = items == null ? List.of(value) : items;
            return Integer.parseInt(step) < all.size() ? rest.select(all.get(Integer.parseInt(step))) : null;
        }
        if (Cells.normalise(value) == null) {
            return null;
        }
        throw new UnlocatedProblem(
                Code.WRONG_SHAPE,
                "the pointer looks for " + quote(step) + " in " + (items == null ? "the plain value " : "the array ")
                        + Cells.quoted(value),
                items == null
                        ? "shorten the pointer, or correct the record; if `*` met a single object in place of an array, loop over it with `each`"
                        : "put /* before that step, to take it from every item");
    }

    private List<@Nullable Object> selectEach(Collection<?> items) {
        List<@Nullable Object> selected = new ArrayList<>(items.size());
        items.forEach(item -> selected.add(select(item)));
        return selected;
    }

    @Override
    public String toString() {
        return steps.stream()
                .map(step -> "/" + step.replace("~", "~0").replace("/", "~1"))
                .collect(joining());
    }
}
