package io.crmpath.internal.publish.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.base.io.UserStreams;
import io.crmpath.internal.base.problem.FileFailure;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes a SPARQL Update in small operations. Each line is a complete update, so the text can be split into requests at
 * any line break. An entity takes one line, unless it is too large for one operation.
 */
public final class UpdateWriter {
    private static final int MAX_TRIPLES = 1_000;
    private static final int MAX_CHARACTERS = 200_000;
    private static final int BUFFER_SIZE = 1 << 16;

    /** Passes an entity's triples to a callback. */
    @FunctionalInterface
    interface Triples {
        void forEach(Consumer<String> listener);
    }

    private final OutputStream target;
    private final OutputStream out;
    private final String name;
    private final Set<String> pending = new LinkedHashSet<>();
    private int characters;

    public UpdateWriter(OutputStream out, String name) {
        this.out = new BufferedOutputStream(out, BUFFER_SIZE);
        this.target = out;
        this.name = name;
    }

    /**
     * Removes an entity, and inserts its new triples. A new entity is removed first too, in case the store applied an
     * earlier attempt without confirming it.
     *
     * @param survivors the triples that may survive the removal
     */
    void replace(UpdateUnit entity, Triples survivors, Triples wanted) {
        write(entity.removal() + " ;");
        operations("DELETE DATA", entity, survivors);
        operations("INSERT DATA", entity, wanted);
        write("\n");
    }

    private void operations(String keywords, UpdateUnit entity, Triples triples) {
        triples.forEach(triple -> {
            if (!hasRoomFor(triple)) {
                writePending(keywords, entity);
                write("\n");
            }
            if (pending.add(triple)) {
                characters += triple.length();
            }
        });
        if (!pending.isEmpty()) {
            writePending(keywords, entity);
        }
    }

    private boolean hasRoomFor(String triple) {
        return pending.isEmpty() || (pending.size() < MAX_TRIPLES && characters + triple.length() <= MAX_CHARACTERS);
    }

    private void writePending(String keywords, UpdateUnit entity) {
        write(" " + keywords + " " + entity.data(pending) + " ;");
        pending.clear();
        characters = 0;
    }

    private void write(String text) {
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw FileFailure.writing(name, e);
        }
    }

    public void flush() {
        try {
            out.flush();
            UserStreams.flush(target);
        } catch (IOException e) {
            throw FileFailure.writing(name, e);
        }
    }
}
