package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.text.Words;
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

/** Several inputs in a row, with each folder and glob replaced by its files. Of those, only the paths are held. */
public final class InputList extends AbstractList<RowInput> {
    private final NavigableMap<Integer, IntFunction<RowInput>> runs = new TreeMap<>();
    private final List<Path> paths = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private final String name;
    private int size;

    /** @param spared files that are no input even if they lie in a folder that is one, such as the mapping */
    public InputList(List<RowInput> given, Collection<Path> spared) {
        Set<Path> others = spared.stream().map(InputList::absolute).collect(Collectors.toSet());
        for (RowInput source : given) {
            source.lister()
                    .get()
                    .ifPresentOrElse(listing -> addListed(source, listing, others), () -> addSingle(source));
        }
        name = given.isEmpty()
                ? ""
                : given.get(0).name()
                        + (given.size() == 1 ? "" : " and " + Words.count(given.size() - 1, "other input"));
    }

    private void addSingle(RowInput single) {
        runs.put(size++, index -> single);
        single.file().ifPresent(paths::add);
    }

    private void addListed(RowInput folder, RowInput.Listing listing, Set<Path> spared) {
        List<Path> files = listing.files().stream()
                .filter(file -> !spared.contains(absolute(file)))
                .toList();
        runs.put(
                size,
                index -> listing.source()
                        .apply(files.get(index))
                        .with(folder.options())
                        .as(RowInput.Form.MEMBER));
        size += files.size();
        paths.addAll(files);
        notes.addAll(listing.notes());
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    @Override
    public RowInput get(int index) {
        Map.Entry<Integer, IntFunction<RowInput>> run =
                requireNonNull(runs.floorEntry(Objects.checkIndex(index, size)));
        return run.getValue().apply(index - run.getKey());
    }

    @Override
    public int size() {
        return size;
    }

    /** What a message about all of them calls them. */
    public String name() {
        return name;
    }

    public List<Path> paths() {
        return paths;
    }

    /** What is to be said about the folders and globs. */
    public List<Diagnostic> notes() {
        return notes;
    }
}
