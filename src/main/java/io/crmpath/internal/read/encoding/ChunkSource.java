package io.crmpath.internal.read.encoding;

import io.crmpath.internal.base.problem.FileFailure;
import java.io.IOException;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Lends a reader's text to a {@link ChunkCutter}, at most once, and tells the reader where it gets the text back. */
public final class ChunkSource {
    private final DecodedText text;
    private final String name;
    private @Nullable ChunkCutter cutter;
    private boolean mayCut = true;

    public ChunkSource(DecodedText text, String name) {
        this.text = text;
        this.name = name;
    }

    /**
     * The next chunk, or null if the reader must parse the next record itself.
     *
     * @param delimiter as for {@link ChunkCutter#takeOver}
     * @param nextLine the first line that the reader has not parsed
     * @param resume is given the number of lines before the text that is given back
     */
    public ChunkCutter.@Nullable Text next(int delimiter, LongSupplier nextLine, LongConsumer resume) {
        if (mayCut) {
            cutter = ChunkCutter.takeOver(text, nextLine.getAsLong(), delimiter);
            mayCut = cutter == null && text.hasMuchUtf8();
        }
        if (cutter == null) {
            return null;
        }
        try {
            ChunkCutter.Text chunk = cutter.next();
            if (chunk == null) {
                resume.accept(cutter.line() - 1);
                cutter = null;
            }
            return chunk;
        } catch (IOException e) {
            throw FileFailure.reading(name, e);
        }
    }
}
