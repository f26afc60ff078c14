package io.crmpath.internal.read.detect;

import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.read.InputForm;
import io.crmpath.internal.read.InputListing;
import io.crmpath.internal.read.RowInput;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files, folders and globs as inputs. */
public final class FileInputs {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private FileInputs() {}

    /** An input for a file, or for a folder if the path is a directory at the time of reading. */
    public static RowInput of(FileSource file) {
        return fileInput(
                file,
                () -> file.path()
                        .filter(Files::isDirectory)
                        .map(folder -> listing(new FolderWalk(folder, null), file.name())));
    }

    /** An input for the files in a folder whose relative paths match a glob. */
    public static RowInput matching(Path folder, String glob) {
        FolderWalk walk = new FolderWalk(folder, glob);
        String name = (folder.toString().isEmpty() ? "" : FileNames.of(folder) + "/") + glob;
        return new RowInput(
                name,
                Optional.of(name),
                Optional.empty(),
                Options.NONE,
                InputForm.FILE,
                context -> {
                    throw new IllegalStateException(name + " is several files, which are opened one by one");
                },
                () -> Optional.of(listing(walk, name)));
    }

    /**
     * Resolves an input name given by a user: the file or folder of that name if it exists, and otherwise a glob.
     *
     * @param finder finds a file by its name
     */
    public static RowInput named(String name, Function<String, FileSource> finder) {
        Matcher wildcard = WILDCARD.matcher(name);
        if (!wildcard.find() || exists(name, finder)) {
            return of(finder.apply(name));
        }
        int cut = name.lastIndexOf('/', wildcard.start()) + 1;
        return finder.apply(name.substring(0, cut))
                .path()
                .map(folder -> matching(folder, name.substring(cut)))
                .orElseGet(() -> of(finder.apply(name)));
    }

    private static boolean exists(String name, Function<String, FileSource> finder) {
        try {
            return finder.apply(name).path().filter(Files::exists).isPresent();
        } catch (InvalidPathException onWindows) {
            return false;
        }
    }

    private static InputListing listing(FolderWalk walk, String name) {
        FolderWalk.Result found = walk.list(name);
        return new InputListing(
                found.files(), file -> fileInput(FileSource.of(file), Optional::empty), found.diagnostics());
    }

    private static RowInput fileInput(FileSource file, Supplier<Optional<InputListing>> lister) {
        return new RowInput(
                file.name(),
                Optional.of(file.name()),
                file.path(),
                Options.NONE,
                InputForm.FILE,
                context -> FormatDetector.open(file, context),
                lister);
    }
}
