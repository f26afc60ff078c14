package io.crmpath.internal.publish.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.base.spool.MultiIndex;
import io.crmpath.internal.ontology.rdf.QuadFile;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * The triples of a file on disk, indexed by entity. Consecutive triples of one entity are stored together as a
 * <i>run</i>: their count, then for each triple its fingerprint, the length of its text and the text.
 */
public final class Snapshot implements AutoCloseable {
    private static final int RUN_BYTES = 1 << 16;
    private static final int HEADER_BYTES = 2 * Long.BYTES + Integer.BYTES;
    private static final byte[] NO_TEXT = {};

    private final Predicate<Quad> keepsText;
    private final MultiIndex runs = new MultiIndex();
    private ByteBuffer run = newRun(RUN_BYTES);
    private @Nullable UpdateUnit current;

    /**
     * Creates an empty snapshot.
     *
     * @param keepsText selects the statements that will be written later. The others can only be compared, and take far
     *     less space
     */
    public Snapshot(Predicate<Quad> keepsText) {
        this.keepsText = keepsText;
    }

    public void load(FileSource file) {
        SparqlTerms terms = new SparqlTerms();
        QuadFile.read(file, quad -> add(terms.entity(quad), terms.triple(quad), keepsText.test(quad)));
        endRun();
        runs.seal();
    }

    private void add(UpdateUnit entity, String triple, boolean withText) {
        byte[] text = withText ? triple.getBytes(UTF_8) : NO_TEXT;
        int length = HEADER_BYTES + text.length;
        Limit.STORED_ROW.check((long) length + entity.term().length());
        if (!entity.equals(current) || run.remaining() < length) {
            endRun();
            current = entity;
        }
        if (run.remaining() < length) {
            run = newRun(length);
        }
        Fingerprint fingerprint = Fingerprint.of(triple);
        run.putLong(fingerprint.high()).putLong(fingerprint.low());
        run.putInt(text.length).put(text);
        run.putInt(0, run.getInt(0) + 1);
    }

    private static ByteBuffer newRun(int capacity) {
        return ByteBuffer.allocate(Integer.BYTES + capacity).putInt(0);
    }

    private void endRun() {
        if (current != null) {
            runs.add(current.term(), run.flip());
            run.clear().putInt(0);
        }
    }

    public boolean isEmpty() {
        return current == null;
    }

    /** Calls the listener once for each entity that has not been looked up yet, in file order. */
    void forEachUnseen(Consumer<UpdateUnit> listener) {
        runs.visit((key, ignored, seen) -> {
            if (!seen) {
                String term = key.get();
                runs.find(term, marked -> {});
                listener.accept(new UpdateUnit(term));
            }
        });
    }

    /** How many triples an entity has, counting duplicates. */
    long size(UpdateUnit entity) {
        AtomicLong size = new AtomicLong();
        runs.find(entity.term(), found -> size.addAndGet(ByteBuffer.wrap(found).getInt()));
        return size.get();
    }

    void forEachFingerprint(UpdateUnit entity, Consumer<Fingerprint> listener) {
        runs.find(entity.term(), bytes -> {
            ByteBuffer found = ByteBuffer.wrap(bytes);
            for (int left = found.getInt(); left > 0; left--) {
                listener.accept(new Fingerprint(found.getLong(), found.getLong()));
                int length = found.getInt();
                found.position(found.position() + length);
            }
        });
    }

    /** Calls the listener for each triple whose text was kept, in SPARQL syntax and in file order. */
    void forEachTriple(UpdateUnit entity, Consumer<String> listener) {
        runs.find(entity.term(), bytes -> {
            ByteBuffer found = ByteBuffer.wrap(bytes);
            for (int left = found.getInt(); left > 0; left--) {
                found.position(found.position() + 2 * Long.BYTES);
                byte[] text = new byte[found.getInt()];
                found.get(text);
                if (text.length > 0) {
                    listener.accept(new String(text, UTF_8));
                }
            }
        });
    }

    @Override
    public void close() {
        runs.close();
    }
}
