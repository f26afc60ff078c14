package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Repeats the launcher's command line with each of its Java options left out in turn, to see which earn their place. */
final class OptionComparison {
    private static final double WORTHWHILE = 1.05;

    private OptionComparison() {}

    static void run(Request request) throws IOException, InterruptedException {
        compare(request, new GroupWorkload());
        if (TateWorkload.isAvailable()) {
            compare(request, new TateWorkload());
        }
    }

    private static void compare(Request request, Workload workload) throws IOException, InterruptedException {
        workload.write(request.folder(), request.records(workload.usualCount()));
        Path output = request.folder().resolve("output.nt");
        List<String> all = LauncherOptions.all();
        List<Runner> runners = new ArrayList<>();
        omissions().forEach((name, omitted) -> {
            String[] options =
                    all.stream().filter(option -> !omitted.contains(option)).toArray(String[]::new);
            runners.add(Runner.map(
                    name, Version.TODAY.java(options), workload.arguments(request.folder()), "ntriples", output));
        });
        System.out.println(workload.name());
        Turns turns = Turns.take(runners, Turns.ROUNDS);
        System.out.println("Times as long as with all options:");
        for (Runner runner : runners.subList(1, runners.size())) {
            double ratio = turns.ratio(runner, runners.get(0));
            System.out.printf(
                    Locale.ROOT, "%-44s %8.2f%s%n", runner.name(), ratio, ratio >= WORTHWHILE ? "  earns 5%" : "");
        }
    }

    private static Map<String, List<String>> omissions() throws IOException, InterruptedException {
        List<String> tuning = LauncherOptions.tuning();
        Map<String, List<String>> omissions = new LinkedHashMap<>();
        omissions.put("all options", List.of());
        tuning.forEach(option -> omissions.put("without " + option.replaceFirst("=.*", ""), List.of(option)));
        // One threshold can hide the effect of another.
        List<String> thresholds =
                tuning.stream().filter(option -> option.contains("Threshold")).toList();
        if (thresholds.size() > 1) {
            omissions.put("without any threshold", thresholds);
        }
        return omissions;
    }
}
