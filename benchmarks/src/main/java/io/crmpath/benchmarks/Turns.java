package io.crmpath.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The timings of runners that took turns, so that a slow spell of the machine hit them alike. Each one's median counts. */
final class Turns {
    static final int ROUNDS = 3;

    private final Map<Runner, List<Timing>> timings = new LinkedHashMap<>();

    private Turns() {}

    /** Runs them, and prints a table. */
    static Turns take(List<Runner> runners, int rounds) throws IOException, InterruptedException {
        Turns turns = new Turns();
        for (int round = 0; round < rounds; round++) {
            for (Runner runner : runners) {
                if (round == 0 || !runner.runsOnce()) {
                    turns.timings
                            .computeIfAbsent(runner, absent -> new ArrayList<>())
                            .add(runner.time());
                }
            }
        }
        turns.print();
        return turns;
    }

    private void print() {
        System.out.println(Timing.HEADER + "  each wall s");
        timings.forEach((runner, all) -> {
            StringBuilder line = new StringBuilder(median(runner).line(runner.name()) + " ");
            all.forEach(timing -> line.append(String.format(Locale.ROOT, " %.2f", timing.wall())));
            System.out.println(line);
        });
    }

    private Timing median(Runner runner) {
        List<Timing> sorted = timings.getOrDefault(runner, List.of()).stream()
                .sorted(Comparator.comparingDouble(Timing::wall))
                .toList();
        return sorted.get(sorted.size() / 2);
    }

    double ratio(Runner runner, Runner reference) {
        return median(runner).wall() / median(reference).wall();
    }

    void printRatios(Runner reference) {
        System.out.println("Times as long as " + reference.name() + ":");
        for (Runner runner : timings.keySet()) {
            System.out.printf(Locale.ROOT, "%-44s %8.2f%n", runner.name(), ratio(runner, reference));
        }
    }
}
