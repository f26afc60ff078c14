package io.crmpath.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times {@code match} as a whole process: beside Duke on the task of organisations, and on invented groups in a 2 GB heap. */
final class MatchSpeed {
    private static final Path TASK = Path.of("../shared/matching/organisations");
    private static final List<String> KINDS =
            List.of("Museum", "Choir", "Library", "Society of", "University of", "Workshop", "Archive");
    private static final String SYLLABLES = "babedidofugaholakelimamonenupariserotativu";

    private final Path folder;

    MatchSpeed(Path folder) {
        this.folder = folder;
    }

    void run(int count) throws IOException, InterruptedException {
        Timing.printHeader();
        if (Files.isDirectory(TASK)) {
            Path left = TASK.resolve("left.jsonl");
            Path right = TASK.resolve("right.jsonl");
            match(left, right).print("crmpath, organisations");
            for (String search : List.of("defaults", "fuzzy", "exact")) {
                Timing.of(
                                List.of(
                                        "java",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        DukeLinks.class.getName(),
                                        left.toString(),
                                        right.toString(),
                                        folder.resolve("duke.csv").toString(),
                                        search),
                                "")
                        .print("Duke, " + search);
            }
        }
        for (int records : List.of(count / 10, count)) {
            // Every second record on the left is one of the right with a typo in its name.
            Path left = groups(
                    "left.csv", IntStream.range(0, records / 10).map(i -> i % 2 == 0 ? i * 10 : records + i), true);
            match(left, groups("right.csv", IntStream.range(0, records), false))
                    .print(records / 10 + " against " + records);
            try (Stream<String> rows = Files.lines(folder.resolve("matches.csv"))) {
                Map<Boolean, Long> right = rows.map(row -> row.split(",", 4))
                        .filter(cells -> cells[2].equals("match"))
                        .collect(Collectors.partitioningBy(cells -> cells[0].equals(cells[1]), Collectors.counting()));
                System.out.println(
                        "  " + right.get(true) + " of " + records / 20 + " found, and " + right.get(false) + " others");
            }
        }
    }

    private Timing match(Path left, Path right) throws IOException, InterruptedException {
        return Timing.of(
                List.of(
                        "bin/crmpath",
                        "match",
                        "--model",
                        "group",
                        "-o",
                        folder.resolve("matches.csv").toString(),
                        left.toString(),
                        right.toString()),
                "-Xmx2g");
    }

    private Path groups(String name, IntStream numbers, boolean withTypo) throws IOException {
        Path file = folder.resolve(name);
        Groups.write(file, List.of("id", "name", "residence", "formation_timespan"), numbers.mapToObj(number -> {
            SplittableRandom random = new SplittableRandom(number);
            String words =
                    KINDS.get(random.nextInt(KINDS.size())) + " " + word(random, 200_000) + " " + word(random, 200_000);
            return List.of(
                    "g" + number,
                    withTypo ? words + "s" : words,
                    word(random, 20_000),
                    "" + (1700 + random.nextInt(300)));
        }));
        return file;
    }

    /** A few words are frequent and most are rare, as in real names. */
    private static String word(SplittableRandom random, int words) {
        StringBuilder word = new StringBuilder();
        for (long rest = 7_919 * (long) Math.pow(words, Math.sqrt(random.nextDouble())) % 4_084_101 + 441;
                rest > 0;
                rest /= 21) {
            word.append(SYLLABLES, (int) (rest % 21) * 2, (int) (rest % 21) * 2 + 2);
        }
        return word.toString();
    }
}
