package io.crmpath.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Collects the figures that have a target, to print them together at the end of a run. */
final class Targets {
    private final List<String> lines = new ArrayList<>();

    void atMost(String what, double measured, double target) {
        add(what, measured, "at most", target, measured <= target);
    }

    void below(String what, double measured, double target) {
        add(what, measured, "below", target, measured < target);
    }

    private void add(String what, double measured, String relation, double target, boolean met) {
        lines.add(String.format(
                Locale.ROOT, "%-56s %8.3f  %7s %5.2f  %s", what, measured, relation, target, met ? "met" : "MISSED"));
    }

    void print() {
        if (!lines.isEmpty()) {
            System.out.printf(Locale.ROOT, "%n%-56s %8s  %13s%n", "", "measured", "target");
            lines.forEach(System.out::println);
        }
    }
}
