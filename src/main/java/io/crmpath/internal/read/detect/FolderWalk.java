package io.crmpath.internal.read.detect;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Finds the files of a folder and its subfolders, in an order that is the same on every machine. */
final class FolderWalk {
    private static final String[] DATA_EXTENSIONS = {
        "csv", "tsv", "tab", "json", "jsonl", "ndjson", "xml", "xlsx", "xlsm", "xls", "ods"
    };

    /** Hidden files, and those that Office, macOS and Windows leave in a folder. */
    private static final Pattern IGNORED_NAMES =
            Pattern.compile("(?is)(\\.|~\\$).*|__MACOSX|Thumbs\\.db|desktop\\.ini");

    private static final int EXAMPLES = 3;

    record Result(List<Path> files, List<Diagnostic> diagnostics) {}

    private final Path folder;
    private final @Nullable PathMatcher glob;
    private final int depth;

    /** @param glob null for all files of the kinds that crmpath reads */
    FolderWalk(Path folder, @Nullable String glob) {
        this.folder = folder;
        this.glob = glob == null ? null : matcher(glob);
        this.depth = glob == null || glob.contains("**")
                ? Integer.MAX_VALUE
                : (int) glob.chars().filter(c -> c == '/').count() + 1;
    }

    private PathMatcher matcher(String pattern) {
        try {
            // As in a shell, **/ also matches zero folders.
            return folder.getFileSystem().getPathMatcher("glob:" + pattern.replaceAll("(?<=^|/)\\*\\*/", "{**/,}"));
        } catch (PatternSyntaxException e) {
            throw new UnlocatedProblem(
                    Code.WRONG_SETTING,
                    quote(pattern) + " is not a glob: " + e.getDescription(),
                    "write it as in export/**/*.xml");
        }
    }

    /** @param name the name of the folder or glob in messages */
    Result list(String name) {
        List<Path> files = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        try {
            walk(folder, 1, new HashSet<>(), file -> (accepts(file) ? files : others).add(file));
        } catch (IOException e) {
            throw FileFailure.reading(e instanceof FileSystemException failed ? failed.getFile() : name, e);
        }
        String rest = MessageText.list(others.stream()
                        .limit(EXAMPLES)
                        .map(file -> quote(FileNames.of(folder.relativize(file))))
                        .toList())
                + (others.size() > EXAMPLES ? ", …" : "");
        Position position = Position.of(name);
        if (files.isEmpty()) {
            return new Result(
                    files,
                    List.of(Diagnostic.error(
                            Code.NO_FILES,
                            position,
                            glob == null ? "the folder has no table, JSON or XML file" : "no file matches",
                            others.isEmpty()
                                    ? "check the name"
                                    : "the folder has " + rest
                                            + (glob == null
                                                    ? "; choose among them with a glob"
                                                    : "; a glob is case-sensitive"))));
        }
        return new Result(
                files,
                others.isEmpty() || glob != null
                        ? List.of()
                        : List.of(Diagnostic.notice(
                                Code.OTHER_FILES,
                                position,
                                "skipped " + MessageText.count(others.size(), "file") + " of other kinds: " + rest,
                                "to read such files, give a glob such as " + name + "/**/*.txt")));
    }

    private boolean accepts(Path file) {
        return glob == null
                ? FileNames.hasExtension(file.toString(), DATA_EXTENSIONS)
                : glob.matches(folder.relativize(file));
    }

    /** @param ancestors the real paths of the enclosing folders, to detect cycles of symbolic links */
    private void walk(Path from, int level, Set<Path> ancestors, Consumer<Path> listener) throws IOException {
        Path real = from.toRealPath();
        if (!ancestors.add(real)) {
            return;
        }
        SortedMap<String, Path> entries = new TreeMap<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(from)) {
            all.forEach(entry -> entries.put(FileNames.of(entry.getFileName()), entry));
        } catch (DirectoryIteratorException e) {
            throw requireNonNull(e.getCause());
        }
        entries.keySet().removeIf(IGNORED_NAMES.asMatchPredicate());
        for (Path entry : entries.values()) {
            if (!Files.isDirectory(entry)) {
                listener.accept(entry);
            } else if (level < depth) {
                walk(entry, level + 1, ancestors, listener);
            }
        }
        ancestors.remove(real);
    }
}
