package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOConsumer;

/**
 * A whole process to time.
 *
 * @param output the file or folder that it writes, if any, which is deleted after each run
 * @param check examines the output, after the clock has stopped
 * @param runsOnce whether it takes only the first of its {@link Turns}
 */
record Runner(String name, List<String> command, Path output, IOConsumer<Path> check, boolean runsOnce) {

    /** See {@link Commands#of} for the words. */
    static Runner of(String name, Path output, Object... words) {
        return new Runner(name, Commands.of(words), output, IOConsumer.noop(), false);
    }

    /** {@code crmpath map}, started by a launcher or by {@code java -jar}. */
    static Runner map(String name, Object start, List<String> input, String format, Path output) {
        return of(name, output, start, "map", "--base", Groups.BASE, "--format", format, "-o", output, input);
    }

    Runner once() {
        return new Runner(name, command, output, check, true);
    }

    Runner checkedBy(IOConsumer<Path> newCheck) {
        return new Runner(name, command, output, newCheck, runsOnce);
    }

    Timing time() throws IOException, InterruptedException {
        Timing timing = Timing.of(command, "");
        check.accept(output);
        if (Files.exists(output)) {
            PathUtils.delete(output);
        }
        return timing;
    }
}
