package io.crmpath.internal.run.job;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.read.InputList;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds records of different mappings that contradict each other about one entity, as {@link IdCheck} does for the
 * merged rows of one mapping.
 */
public final class SharedEntities implements AutoCloseable {
    private final NavigableMap<Integer, InputList> inputs = new TreeMap<>();
    private final IdCheck check = new IdCheck(true, this::name);
    private int next;

    /** The records that follow are from these inputs. */
    void begin(InputList list) {
        inputs.put(next, list);
        next += list.size();
    }

    Optional<Diagnostic> check(RowTask task) {
        return check.check(task, inputs.lastKey() + task.input);
    }

    private String name(int input) {
        Map.Entry<Integer, InputList> list = requireNonNull(inputs.floorEntry(input));
        return list.getValue().get(input - list.getKey()).name();
    }

    @Override
    public void close() {
        check.close();
    }
}
