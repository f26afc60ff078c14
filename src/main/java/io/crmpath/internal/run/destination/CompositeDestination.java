package io.crmpath.internal.run.destination;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.Draft;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Writes each record to several destinations. A worker encodes the record once for each, as length-prefixed parts. */
final class CompositeDestination extends Destination {
    private static final byte[] LENGTH = new byte[Integer.BYTES];

    private final List<Destination> destinations;

    CompositeDestination(List<Destination> destinations) {
        this.destinations = destinations;
    }

    @Override
    public RecordEncoder newWriter(TextBuffer buffer) {
        List<RecordEncoder> encoders = destinations.stream()
                .map(destination -> requireNonNull(destination.newWriter(buffer)))
                .toList();
        return (record, warnings) -> {
            for (RecordEncoder encoder : encoders) {
                buffer.write(LENGTH);
                int start = buffer.size();
                buffer.write(encoder.separator());
                encoder.write(record, warnings);
                buffer.slice(start - LENGTH.length, start).putInt(buffer.size() - start);
            }
        };
    }

    @Override
    public void accept(AcceptedRecord record) {
        int end = record.from();
        for (Destination destination : destinations) {
            int start = end + LENGTH.length;
            end = start + record.text().slice(end, start).getInt();
            destination.accept(record.part(start, end));
        }
    }

    @Override
    public void endBatch() {
        destinations.forEach(Destination::endBatch);
    }

    @Override
    public void finish(Consumer<Diagnostic> listener) {
        destinations.forEach(destination -> destination.finish(listener));
    }

    @Override
    public List<Draft> drafts() {
        return destinations.stream()
                .flatMap(destination -> destination.drafts().stream())
                .toList();
    }

    @Override
    public void close() {
        destinations.forEach(Destination::close);
    }
}
