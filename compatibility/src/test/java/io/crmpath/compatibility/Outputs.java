package io.crmpath.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one build has written: the files in a folder, and its messages. A file named {@code report.*} must be there for
 * both builds, but its text is not compared.
 */
record Outputs(Path folder, String messages) {

    /** The differences in the names of the files, and in their {@link Statements}. */
    List<String> statementChangesIn(Outputs later) throws IOException {
        List<String> changes = fileChangesIn(later);
        for (Path name : resultsSharedWith(later)) {
            Statements statements = Statements.read(folder.resolve(name));
            if (statements.isEmpty()) {
                changes.add(name + ": no statements to compare");
            } else if (Files.mismatch(folder.resolve(name), later.folder.resolve(name)) >= 0) {
                statements
                        .changesIn(Statements.read(later.folder.resolve(name)))
                        .forEach(change -> changes.add(name + ": " + change));
            }
        }
        return changes;
    }

    /** The differences in the names of the files, in their bytes, and in the {@link Diagnostics}. */
    List<String> byteChangesIn(Outputs later) throws IOException {
        List<String> changes = fileChangesIn(later);
        for (Path name : resultsSharedWith(later)) {
            long offset = Files.mismatch(folder.resolve(name), later.folder.resolve(name));
            if (offset >= 0) {
                changes.add(name + ": differs at byte " + offset);
            } else if (Files.size(folder.resolve(name)) == 0) {
                changes.add(name + ": no bytes to compare");
            }
        }
        List<String> then = diagnostics();
        List<String> now = later.diagnostics();
        if (!then.equals(now)) {
            changes.add("the diagnostics or their order differ");
            changes.addAll(lostAndNew(then, now));
        }
        return changes;
    }

    private List<String> fileChangesIn(Outputs later) {
        List<String> changes = new ArrayList<>(lostAndNew(Folders.walk(folder), Folders.walk(later.folder)));
        if (Folders.walk(folder).stream().allMatch(Outputs::isReport)) {
            changes.add("no files to compare");
        }
        return changes;
    }

    private List<Path> resultsSharedWith(Outputs later) {
        return Folders.walk(folder).stream()
                .filter(name -> !isReport(name) && Files.exists(later.folder.resolve(name)))
                .toList();
    }

    private static boolean isReport(Path name) {
        return Folders.stem(name).equals("report");
    }

    /** Each build has its own copy of a project, beside its outputs, so that folder is left out of the positions. */
    private List<String> diagnostics() throws IOException {
        List<String> diagnostics = new ArrayList<>(Diagnostics.printed(messages));
        for (Path name : Folders.walk(folder)) {
            if (isReport(name) && name.toString().endsWith(".json")) {
                diagnostics.addAll(Diagnostics.reported(folder.resolve(name)));
            }
        }
        diagnostics.replaceAll(diagnostic -> diagnostic.replace(folder.getParent() + "/", ""));
        return diagnostics;
    }

    private static List<String> lostAndNew(List<?> then, List<?> now) {
        return Stream.concat(onlyIn(then, now, "lost: "), onlyIn(now, then, "new: "))
                .toList();
    }

    private static Stream<String> onlyIn(List<?> items, List<?> others, String label) {
        Set<?> known = new HashSet<>(others);
        return items.stream().filter(item -> !known.contains(item)).distinct().map(item -> label + item);
    }
}
