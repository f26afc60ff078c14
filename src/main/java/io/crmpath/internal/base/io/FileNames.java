package io.crmpath.internal.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** File name utilities. Extensions are case-insensitive, and a trailing {@code .gz} is ignored. */
public final class FileNames {
    private static final String GZIP = ".gz";
    private static final char REPLACEMENT_CHARACTER = '\uFFFD';

    private FileNames() {}

    /** The extension in lower case and without its dot: {@code nt} for {@code UP.NT.GZ}. Empty if there is none. */
    public static String extension(String name) {
        String plain = name.substring(0, name.length() - (isGzip(name) ? GZIP.length() : 0));
        int dot = plain.lastIndexOf('.');
        return dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\'))
                ? plain.substring(dot + 1).toLowerCase(Locale.ROOT)
                : "";
    }

    public static boolean hasExtension(String name, String... extensions) {
        return List.of(extensions).contains(extension(name));
    }

    public static boolean isJsonLines(String name) {
        return hasExtension(name, "jsonl", "ndjson");
    }

    /**
     * Whether an output of this name is to be compressed. Compressed inputs are detected by their content: see
     * {@link Gzip}.
     */
    static boolean isGzip(String name) {
        return name.regionMatches(true, name.length() - GZIP.length(), GZIP, 0, GZIP.length());
    }

    /** Whether an output's name is meant as a folder: it is an existing folder, or it is new and has no extension. */
    public static boolean isFolder(Path name) {
        return Files.isDirectory(name)
                || (!Files.exists(name) && !String.valueOf(name.getFileName()).contains("."));
    }

    /** Whether a file is a device or a pipe, such as {@code /dev/null}. */
    static boolean isSpecial(Path name) {
        return Files.exists(name) && !Files.isRegularFile(name);
    }

    /** The warning for an output whose extension does not match its format. Devices and pipes get no warning. */
    public static Optional<Diagnostic> extensionWarning(Path output, String written, String hint) {
        return isSpecial(output)
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        Code.UNKNOWN_EXTENSION,
                        Position.of(of(output)),
                        "the extension names no format that can be written here, so the file is " + written,
                        hint));
    }

    /**
     * As {@link Path#of}, but a non-ASCII name also works under {@code LC_ALL=C}, where Java rejects it. Such a name is
     * encoded as UTF-8.
     */
    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            if (File.separatorChar != '/' || name.indexOf('\0') >= 0) {
                throw e;
            }
            // Only a URI can give Java the bytes of a name.
            String bytes = URLEncoder.encode(name, UTF_8).replace("+", "%20").replaceAll("(%2F)+", "/");
            Path absolute = Path.of(URI.create("file://" + (name.startsWith("/") ? "" : "/") + bytes));
            return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
        }
    }

    /** As {@link Path#resolve(String)}, with the names that {@link #path} takes. */
    public static Path resolve(Path folder, String name) {
        return folder.getFileSystem().equals(FileSystems.getDefault())
                ? folder.resolve(path(name))
                : folder.resolve(name);
    }

    /** The name of a file for messages: the inverse of {@link #path}. */
    public static String of(Path file) {
        String name = file.toString();
        String decoded =
                name.indexOf(REPLACEMENT_CHARACTER) < 0 ? null : file.toUri().getPath();
        if (decoded == null) {
            return name;
        }
        List<String> segments = Pattern.compile("/").splitAsStream(decoded).toList();
        return (file.isAbsolute() ? "/" : "")
                + String.join("/", segments.subList(segments.size() - file.getNameCount(), segments.size()));
    }
}
