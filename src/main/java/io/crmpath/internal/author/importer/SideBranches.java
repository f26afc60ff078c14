package io.crmpath.internal.author.importer;

import io.crmpath.internal.base.text.Slug;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a branch in round brackets, as in {@code E33 (-> P2 -> E55["Biography"]) -> P190}, as a path of its own. The
 * node at which it branches gets a label. The label is the same wherever the same route has the same branch, and so
 * distinguishes a biography from other texts.
 */
final class SideBranches {
    private static final Pattern BRANCH = Pattern.compile("\\s*\\(\\s*((?:-+>|→)(?:[^()\"]|\"[^\"]*\")*+)\\)");
    private static final Pattern CONSTANT = Pattern.compile("\"([^\"]*)\"");

    private final Map<String, String> labels = new HashMap<>();

    /** The path, and then each of its branches. */
    List<String> split(String path) {
        List<String> branches = new ArrayList<>();
        String rest = path;
        for (Matcher branch = BRANCH.matcher(rest); branch.find(); branch = BRANCH.matcher(rest)) {
            String before = rest.substring(0, branch.start());
            String steps = branch.group(1).strip();
            String toNode = before.endsWith("]") ? before : before + "[" + label(before, steps) + "]";
            branches.add(toNode + steps);
            rest = toNode + rest.substring(branch.end());
        }
        branches.add(0, rest);
        return branches;
    }

    String label(String route, String steps) {
        Matcher constant = CONSTANT.matcher(steps);
        String words = constant.find() ? Slug.of(constant.group(1), "_") : "";
        String stem = words.isEmpty() ? "branch" : words;
        return labels.computeIfAbsent(
                (route + steps).replaceAll("\\s", ""), absent -> PathNodes.uniqueLabel(stem, labels.values()));
    }
}
