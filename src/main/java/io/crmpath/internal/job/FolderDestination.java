package io.crmpath.internal.job;

import io.crmpath.internal.file.Draft;
import io.crmpath.internal.file.DraftFolder;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Writes a file for each record.  */
final class FolderDestination extends Destination {
    /** Names that are the same file on every system, whatever it makes of case, and that Windows does not reserve. */
    private static final Pattern SAFE =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9_][a-z0-9_-]{0,99}");

    private final WriterFactory writers;
    private final DraftFolder folder;

    FolderDestination(WriterFactory writers, DraftFolder folder) {
        this.writers = writers;
        this.folder = folder;
    }

    /** A safe id is the name. In any other the unsafe characters are replaced, and it gets a hash of the entity's IRI to keep it apart from others. */
    static String fileName(String id, String entity) {
        if (SAFE.matcher(id).matches()) {
            return id + ".json";
        }
        String tamed = id.replaceAll("[^A-Za-z0-9_]+", "_");
        return tamed.substring(Math.max(0, tamed.length() - 60)) + "~"
                + DigestUtils.sha256Hex(entity).substring(0, 16) + ".json";
    }

    @Override
    RecordWriter newWriter(TextBuffer buffer) {
        return writers.newWriter(buffer);
    }

    @Override
    void accept(RowTask record, TextBuffer text) {
        try (OutputStream out = folder.create(fileName(record.id, record.iri))) {
            text.copyTo(out, record.from, record.to);
        } catch (IOException e) {
            throw folder.failure(e);
        }
    }

    @Override
    Draft draft() {
        return folder;
    }
}
