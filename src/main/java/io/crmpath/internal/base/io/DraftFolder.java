package io.crmpath.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Output files staged in a hidden folder. A new target folder appears atomically; an existing one keeps its other
 * files.
 */
public final class DraftFolder extends Draft {
    private final Path folder;
    private final Path draft;
    private final Collection<Path> protectedPaths;
    private @Nullable Merge merge;
    private boolean movedAtomically;

    /** The undo log for a move into an existing folder. The names are listed on disk, since there may be millions. */
    private record Merge(Path names, Path replaced) {}

    DraftFolder(Path name, Collection<Path> protectedPaths, TempFiles tempFiles) throws IOException {
        super(name, tempFiles);
        boolean exists = Files.isDirectory(name);
        this.folder = OutputFiles.followSymlinks(name);
        Path real = OutputFiles.realPath(name);
        this.protectedPaths = new ArrayList<>();
        for (Path file : protectedPaths) {
            if (OutputFiles.realPath(file).startsWith(real)) {
                this.protectedPaths.add(file);
            }
        }
        this.draft =
                tempFiles.createFolder(tempFiles.newTempPath(exists ? folder : requireNonNull(folder.getParent())));
    }

    /** Starts a file of the folder, which the caller closes. */
    public OutputStream create(String file) throws IOException {
        if (!protectedPaths.isEmpty()) {
            OutputFiles.checkDistinct(List.of(FileNames.resolve(name, file)), protectedPaths);
        }
        Path path = FileNames.resolve(draft, file);
        if (file.contains("/") && !Files.isDirectory(requireNonNull(path.getParent()))) {
            Files.createDirectories(path.getParent());
        }
        return tempFiles.createFile(path);
    }

    /**
     * Up to {@code limit} existing files in the target folder that have this suffix and that this run does not replace.
     */
    public List<String> staleFiles(String suffix, int limit) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix) && !file.startsWith(draft))
                    .map(folder::relativize)
                    .filter(file -> Files.notExists(draft.resolve(file)))
                    .limit(limit)
                    .map(FileNames::of)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public String toString() {
        return FileNames.of(name);
    }

    @Override
    void complete() {}

    @Override
    void place(boolean undoable) throws IOException {
        if (!Files.exists(folder)) {
            move(draft, folder);
            movedAtomically = true;
            return;
        }
        Merge prepared =
                new Merge(tempFiles.newTempPath(folder), tempFiles.createFolder(tempFiles.newTempPath(folder)));
        try (Stream<Path> files = Files.walk(draft);
                Writer names =
                        new BufferedWriter(new OutputStreamWriter(tempFiles.createFile(prepared.names()), UTF_8))) {
            for (Path file : (Iterable<Path>) files.skip(1)::iterator) {
                Path relative = draft.relativize(file);
                Path target = folder.resolve(relative);
                if (Files.isDirectory(file)) {
                    tempFiles.createMissingFolders(target);
                    Files.createDirectory(prepared.replaced().resolve(relative));
                } else if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException(FileNames.of(target) + " is a folder");
                } else {
                    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                        backUp(target, prepared.replaced().resolve(relative));
                    }
                    names.write(FileNames.of(relative) + "\n");
                }
            }
        }
        merge = prepared;
        try (BufferedReader names = Files.newBufferedReader(prepared.names())) {
            for (String file = names.readLine(); file != null; file = names.readLine()) {
                move(FileNames.resolve(draft, file), FileNames.resolve(folder, file));
            }
        }
    }

    @Override
    void undo() throws IOException {
        if (movedAtomically) {
            move(folder, draft);
        }
        if (merge == null) {
            return;
        }
        try (BufferedReader names = Files.newBufferedReader(merge.names())) {
            for (String file = names.readLine();
                    file != null && !Files.exists(FileNames.resolve(draft, file));
                    file = names.readLine()) {
                Path older = FileNames.resolve(merge.replaced(), file);
                if (Files.exists(older, LinkOption.NOFOLLOW_LINKS)) {
                    move(older, FileNames.resolve(folder, file));
                } else {
                    Files.delete(FileNames.resolve(folder, file));
                }
            }
        }
    }
}
