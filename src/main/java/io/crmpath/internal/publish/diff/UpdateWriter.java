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
 * Writes a SPARQL Update in small operations. Each line is an update by itself, so the text can be cut into requests between
 * any two. An entity takes one line, unless it is too large for one operation.
 */
public final class UpdateWriter {
    private static final int MOST_TRIPLES = 1_000;
    private static final int MOST_CHARACTERS = 200_000;
    private static final int BUFFER = 1 << 16;

    /** Gives a listener triples of an entity. */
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
        this.out = new BufferedOutputStream(out, BUFFER);
        this.target = out;
        this.name = name;
    }

    /**
     * Removes an entity, and inserts what it is to have. A new one is removed first too, so that nothing stays of an attempt
     * that the store took unnoticed.
     *
     * @param survivors the triples that its removal may leave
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
        return pending.isEmpty() || (pending.size() < MOST_TRIPLES && characters + triple.length() <= MOST_CHARACTERS);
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
