package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.write.RecordEncoder;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Encodes each record on its worker, and writes it as soon as it is accepted. */
record EncodingDestination(WriterFactory writers, ByteOutput output) implements Destination {
    @Override
    public Part newPart() {
        RecordEncoder encoder = writers.newEncoder();
        return new Part() {
            private @Nullable TextBlock block;

            @Override
            public Runnable prepare(ExpandedRecord record, Consumer<Diagnostic> warnings) {
                if (block == null) {
                    block = output.borrow();
                }
                return block.add(record.id(), record.iri(), encoder.graphOf(record), encoder, warnings);
            }

            @Override
            public void endBatch() {
                TextBlock full = block;
                block = null;
                if (full != null) {
                    output.write(full);
                }
            }
        };
    }

    @Override
    public void finish(Consumer<Diagnostic> listener) {
        output.finish(listener);
    }

    @Override
    public Optional<Draft> draft() {
        return output.draft();
    }

    @Override
    public void close() {
        output.close();
    }
}
