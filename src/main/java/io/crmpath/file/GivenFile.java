package io.crmpath.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.NoSuchFileException;
import org.apache.commons.io.function.IOSupplier;

/** A file given as a stream or a string. It has no parent folder, so it has no siblings. */
record GivenFile(String name, IOSupplier<InputStream> content) implements FileSource {
    /** The byte-order mark tells every reader that this is UTF-8, whatever encoding a mapping names. */
    static GivenFile ofText(String text, String name) {
        return new GivenFile(name, () -> {
            // Unlike String.getBytes, an encoder rejects an unpaired surrogate instead of writing a question mark.
            ByteBuffer bytes =
                    UTF_8.newEncoder().encode(CharBuffer.wrap(text.startsWith("\uFEFF") ? text : "\uFEFF" + text));
            return new ByteArrayInputStream(bytes.array(), bytes.arrayOffset(), bytes.limit());
        });
    }

    @Override
    public InputStream open() throws IOException {
        return content.get();
    }

    @Override
    public FileSource sibling(String relative) {
        return new GivenFile(requireNonNull(relative, "relative"), () -> {
            throw new NoSuchFileException(
                    relative,
                    null,
                    name + " has no parent folder; call FileSource.relativeTo to say where its files are");
        });
    }
}
