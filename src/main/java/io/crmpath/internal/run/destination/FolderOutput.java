package io.crmpath.internal.run.destination;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.OrderedExecutor;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.base.io.DraftFolder;
import io.crmpath.internal.base.text.MessageText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Writes a file for each record. */
final class FolderOutput extends ByteOutput {
    /** File names that cannot collide on a case-insensitive file system, and that Windows does not reserve. */
    private static final Pattern SAFE =
            Pattern.compile("(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9_][a-z0-9_-]{0,99}");

    /** Relative paths that stay inside the folder, and whose segments are valid file names. */
    private static final Pattern SAFE_PATH =
            Pattern.compile("(?:(?!\\.\\.?(?:/|$))[^/\\\\:*?\"<>|#]++(?:/(?!$)|$)){1,16}");

    private static final int MAX_NAME_BYTES = 240;
    private static final int STALE_SHOWN = 3;

    private final @Nullable String base;
    private final DraftFolder folder;

    FolderOutput(DraftFolder folder, @Nullable String base, OrderedExecutor executor) {
        super(executor);
        this.base = base;
        this.folder = folder;
    }

    /**
     * A safe id is used as it is. Any other id is sanitized, and gets a hash of the entity's IRI to keep the name
     * unique.
     */
    static String fileName(String id, String entity) {
        if (SAFE.matcher(id).matches()) {
            return id + ".json";
        }
        String sanitized = id.replaceAll("[^A-Za-z0-9_]+", "_");
        return sanitized.substring(Math.max(0, sanitized.length() - 60)) + "~"
                + DigestUtils.sha256Hex(entity).substring(0, 16) + ".json";
    }

    /** An IRI outside the base, or one that is not a safe path, gets a file in the folder {@code _other}. */
    private static String path(String iri, String base) {
        String rest = iri.startsWith(base) ? iri.substring(base.length()) : "";
        boolean fits = SAFE_PATH.matcher(rest).matches()
                && Stream.of(rest.split("/", -1)).allMatch(segment -> segment.getBytes(UTF_8).length < MAX_NAME_BYTES);
        return fits ? rest + ".json" : "_other/" + fileName(iri, iri);
    }

    @Override
    void writeAndRecycle(TextBlock block) {
        executor.runInBackground(() -> {
            block.accepted.forEach(piece -> write(block, piece));
            recycle(block);
        });
    }

    private void write(TextBlock block, TextBlock.Piece piece) {
        try (OutputStream out =
                folder.create(base == null ? fileName(piece.id(), piece.iri()) : path(piece.iri(), base))) {
            block.bytes.copyTo(out, piece.from(), piece.to());
        } catch (IOException e) {
            throw folder.failure(e);
        }
    }

    @Override
    void finish(Consumer<Diagnostic> listener) {
        executor.drain();
        List<String> stale = base == null ? List.of() : folder.staleFiles(".json", STALE_SHOWN + 1);
        if (!stale.isEmpty()) {
            listener.accept(Diagnostic.warning(
                    Code.STALE_DOCUMENTS,
                    Position.of(folder.toString()),
                    "the folder has documents that this run did not write: "
                            + MessageText.list(stale.stream()
                                    .limit(STALE_SHOWN)
                                    .map(MessageText::quote)
                                    .toList()) + (stale.size() > STALE_SHOWN ? ", …" : ""),
                    "if their entities are gone, delete them, or the whole folder before the run"));
        }
    }

    @Override
    Optional<Draft> draft() {
        return Optional.of(folder);
    }
}
