package io.crmpath.run;

import io.crmpath.diagnostic.FileFailure;
import io.crmpath.output.RecordWriter;
import io.crmpath.output.SafeFile;
import io.crmpath.output.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;

/** Writes a file for each record. They wait in a hidden folder, and move into place only when the run has succeeded. */
final class FolderDestination implements Destination {
    /** Names that are the same file on every system, whatever it makes of case, and that Windows does not reserve. */
    private static final Pattern SAFE =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9_][a-z0-9_-]{0,99}");

    private final Function<TextBuffer, RecordWriter> writers;
    private final Path folder;
    private final Path draft;
    private final List<Path> inputs;
    private final boolean existed;

    FolderDestination(Function<TextBuffer, RecordWriter> writers, Path folder, List<Path> inputs) {
        String name = ".crmpath-" + UUID.randomUUID() + ".tmp";
        this.writers = writers;
        this.folder = folder;
        this.inputs = inputs;
        this.existed = Files.exists(folder);
        this.draft = existed ? folder.resolve(name) : folder.resolveSibling(name);
        try {
            Files.createDirectory(draft);
        } catch (IOException e) {
            throw FileFailure.writing(folder, e);
        }
    }

    /** A safe id is the name. Any other is tamed, and gets a hash of the entity's IRI to keep it apart from others. */
    static String fileName(String id, String entity) {
        if (SAFE.matcher(id).matches()) {
            return id + ".json";
        }
        String tamed = id.replaceAll("[^A-Za-z0-9_]+", "_");
        return tamed.substring(Math.max(0, tamed.length() - 60)) + "~"
                + DigestUtils.sha256Hex(entity).substring(0, 16) + ".json";
    }

    @Override
    public RecordWriter newWriter(TextBuffer buffer) {
        return writers.apply(buffer);
    }

    @Override
    public void accept(Task record, TextBuffer text) {
        String name = fileName(record.id, record.iri);
        SafeFile.checkDistinct(existed ? List.of(folder.resolve(name)) : List.of(), inputs);
        try (OutputStream out = Files.newOutputStream(draft.resolve(name), StandardOpenOption.CREATE_NEW)) {
            text.copyTo(out, record.from, record.to);
        } catch (IOException e) {
            throw FileFailure.writing(folder.resolve(name), e);
        }
    }

    @Override
    public void commit() {
        try {
            if (!existed) {
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
                return;
            }
            try (DirectoryStream<Path> files = Files.newDirectoryStream(draft)) {
                for (Path file : files) {
                    Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException e) {
            throw FileFailure.writing(folder, e);
        }
    }

    @Override
    public boolean isAtomic() {
        return true;
    }

    @Override
    public void close() {
        try {
            if (Files.exists(draft)) {
                PathUtils.deleteDirectory(draft);
            }
        } catch (IOException e) {
            throw FileFailure.writing(folder, e);
        }
    }
}
