package io.crmpath.internal.map.rule;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.JavaValues;
import io.crmpath.internal.value.cell.TypedCell;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function from text to a value, with the name by which mappings refer to it. */
public record NamedTransform(String name, Function<String, @Nullable Object> function) {
    /**
     * Transforms one value. A typed value that is returned unchanged stays typed, so that no setting for text applies
     * to it.
     */
    @Nullable
    Cell apply(Cell value) {
        String text = Cells.text(value);
        Object result;
        try {
            result = function.apply(text);
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException e) {
            boolean isInvalidValue = e instanceof IllegalArgumentException && e.getMessage() != null;
            throw new UnlocatedProblem(
                    Code.TRANSFORM_FAILED,
                    "the transform " + quote(name) + " cannot take " + quote(text) + ": "
                            + (isInvalidValue ? e.getMessage() : describe(e)),
                    "correct the value, name it under `missing`, or change the transform");
        }
        if (text.equals(result)) {
            return value;
        }
        return Cells.normalise(
                result instanceof String changed && value instanceof TypedCell
                        ? Cells.derived(changed, List.of(value))
                        : JavaValues.cell(result));
    }

    /** A diagnostic carries no stack trace, so this names the stack frame in which the transform threw. */
    private static String describe(RuntimeException e) {
        return e
                + Arrays.stream(e.getStackTrace())
                        .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                        .findFirst()
                        .map(frame -> " at " + frame)
                        .orElse("");
    }
}
