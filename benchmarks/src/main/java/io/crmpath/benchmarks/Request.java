package io.crmpath.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the command line asks of a benchmark.
 *
 * @param all whether to add the slow or minor comparisons
 * @param folder an empty folder for inputs and outputs
 */
record Request(OptionalInt count, boolean all, Path folder, Targets targets) {

    static Request parse(List<String> arguments, Path folder, Targets targets) {
        OptionalInt count = arguments.stream()
                .filter(argument -> !argument.equals("all"))
                .mapToInt(Integer::parseInt)
                .reduce((first, second) -> {
                    throw new IllegalArgumentException("give only one number of records");
                });
        return new Request(count, arguments.contains("all"), folder, targets);
    }

    int records(int byDefault) {
        return count.orElse(byDefault);
    }
}
