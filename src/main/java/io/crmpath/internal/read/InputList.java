package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.text.MessageText;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A list of inputs, with each folder and glob expanded to its files. For those files, only the paths are stored. */
public final class InputList extends AbstractList<RowInput> {
    private final NavigableMap<Integer, IntFunction<RowInput>> segments = new TreeMap<>();
    private final List<Path> paths = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final String name;
    private int size;

    /**
     * Expands the given inputs.
     *
     * @param excludedPaths files to leave out even if they are in an input folder, such as the mapping
     */
    public InputList(List<RowInput> given, Collection<Path> excludedPaths) {
        Set<Path> excluded = excludedPaths.stream().map(InputList::absolute).collect(Collectors.toSet());
        for (RowInput input : given) {
            input.lister()
                    .get()
                    .ifPresentOrElse(listing -> addListed(input, listing, excluded), () -> addSingle(input));
        }
        name = given.isEmpty()
                ? ""
                : given.get(0).name()
                        + (given.size() == 1 ? "" : " and " + MessageText.count(given.size() - 1, "other input"));
    }

    private void addSingle(RowInput single) {
        segments.put(size++, index -> single);
        single.file().ifPresent(paths::add);
    }

    private void addListed(RowInput folder, InputListing listing, Set<Path> excludedPaths) {
        List<Path> files = listing.files().stream()
                .filter(file -> !excludedPaths.contains(absolute(file)))
                .toList();
        segments.put(
                size,
                index -> listing.toInput()
                        .apply(files.get(index))
                        .with(folder.options())
                        .as(InputForm.LISTED_FILE));
        size += files.size();
        paths.addAll(files);
        diagnostics.addAll(listing.diagnostics());
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    @Override
    public RowInput get(int index) {
        Map.Entry<Integer, IntFunction<RowInput>> segment =
                requireNonNull(segments.floorEntry(Objects.checkIndex(index, size)));
        return segment.getValue().apply(index - segment.getKey());
    }

    @Override
    public int size() {
        return size;
    }

    /** The name for all the inputs together in a message. */
    public String name() {
        return name;
    }

    public List<Path> paths() {
        return paths;
    }

    /** The diagnostics from listing the folders and globs. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
