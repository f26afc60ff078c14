package io.crmpath.internal.author.suggest;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.yaml.YamlText;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.Row;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The paths of JSON or XML records as commented-out lines of a mapping, with a loop for each repeating element. */
final class PathList {

    private static final int MAX_SAMPLE_LENGTH = 50;

    private final Selection selection;
    private final Map<Optional<Outline.Entry>, List<Outline.Entry>> children;
    private final StringBuilder text = new StringBuilder();

    private PathList(Selection selection, Outline outline) {
        this.selection = selection;
        this.children =
                outline.entries().stream().collect(Collectors.groupingBy(entry -> Optional.ofNullable(entry.parent())));
    }

    /**
     * Writes the lines.
     *
     * @param mapped the columns that are already mapped, and need no line
     */
    static String write(Selection selection, Outline outline, Collection<String> mapped) {
        PathList list = new PathList(selection, outline);
        list.childrenOf(null).stream()
                .filter(entry -> !mapped.contains(column(entry, null))
                        || !list.childrenOf(entry).isEmpty())
                .forEach(entry -> list.add(entry, null, ""));
        return list.text.toString();
    }

    /**
     * An entry's column, relative to {@code loop}, or to the record if that is null. A plain JSON key needs no pointer.
     */
    static String column(Outline.Entry entry, Outline.@Nullable Entry loop) {
        if (entry.equals(loop)) {
            return Row.SELF;
        }
        boolean isPointer = entry.path().startsWith("/");
        String rest = entry.path().substring(loop == null ? 0 : loop.path().length() + (isPointer ? 0 : 1));
        return isPointer ? rest.replaceFirst("^/(?=[^/~.\\s][^/~]*$)", "") : rest;
    }

    private List<Outline.Entry> childrenOf(Outline.@Nullable Entry entry) {
        return children.getOrDefault(Optional.ofNullable(entry), List.of());
    }

    private void add(Outline.Entry entry, Outline.@Nullable Entry loop, String indent) {
        if (entry.repeats() && !childrenOf(entry).isEmpty()) {
            line(indent + "- each: " + YamlText.scalar(column(entry, loop)) + "  # " + counts(entry));
            line(indent + "  fields:");
            addParts(entry, entry, indent + "    ");
        } else {
            addParts(entry, loop, indent);
        }
    }

    private void addParts(Outline.Entry entry, Outline.@Nullable Entry loop, String indent) {
        String sample = entry.sample();
        if (sample != null) {

            line(indent + "- " + FieldSuggester.bestKey(entry.name(), selection).orElse("KEY") + ": "
                    + YamlText.scalar(column(entry, loop)) + "  # " + counts(entry) + ": "
                    + quote(sample, MAX_SAMPLE_LENGTH));
        }
        childrenOf(entry).forEach(child -> add(child, loop, indent));
    }

    private static String counts(Outline.Entry entry) {
        return (entry.count() == entry.records() ? "" : String.format(Locale.ROOT, "%,d in ", entry.count()))
                + MessageText.count(entry.records(), "record");
    }

    private void line(String line) {
        text.append("  # ").append(YamlText.comment(line)).append('\n');
    }
}
