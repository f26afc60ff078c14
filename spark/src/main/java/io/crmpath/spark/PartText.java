package io.crmpath.spark;

import static java.util.Objects.requireNonNull;

import io.crmpath.cluster.PartitionConverter;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.output.Format;
import io.crmpath.run.RowWriter;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.collections4.iterators.PeekingIterator;

/** The text of a partition in a format, in pieces: one for each row, or for each document if rows are merged. */
final class PartText implements Iterator<PartText.Piece> {
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final List<Diagnostic> leftOut = new ArrayList<>();
    private final RowWriter writer;
    private final boolean merges;
    private final PeekingIterator<Step> steps;
    private final Consumer<Step> listener;
    private long rejectedRows;
    private long valuesLeftOut;

    /** The text for one or more rows of an entity; empty if the rows are rejected. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are handed on, and never compared.
    record Piece(String entity, byte[] text, List<Diagnostic> leftOut) {}

    /** @param listener callback for each step; the step is rejected if the format cannot represent its row */
    PartText(
            PartitionConverter converter,
            Output output,
            boolean mergesRows,
            Iterator<Step> steps,
            Consumer<Step> listener) {
        Format format = requireNonNull(output.format());
        this.writer = converter.writer(format, buffer, leftOut::add, output.options());
        this.merges = mergesRows && format.hasDocuments();
        this.steps = new PeekingIterator<>(steps);
        this.listener = listener;
    }

    @Override
    public boolean hasNext() {
        return steps.hasNext();
    }

    /** The first piece begins with the format's header. */
    @Override
    public Piece next() {
        String entity = steps.element().entity();
        do {
            listener.accept(write(steps.next()));
        } while (merges && steps.hasNext() && steps.element().entity().equals(entity));
        writer.endEntity();
        Piece piece = new Piece(entity, take(), List.copyOf(leftOut));
        valuesLeftOut += leftOut.size();
        leftOut.clear();
        return piece;
    }

    /** Closes the writer, and returns the format's footer. */
    Piece end() {
        writer.close();
        return new Piece("", take(), List.of());
    }

    Losses losses() {
        return new Losses(rejectedRows, valuesLeftOut);
    }

    private Step write(Step step) {
        try {
            if (step.accepted() != null && merges) {
                writer.merge(step.accepted());
            } else if (step.accepted() != null) {
                writer.write(step.accepted());
            }
            return step;
        } catch (CrmPathException e) {
            rejectedRows++;
            return step.with(e.diagnostics());
        }
    }

    private byte[] take() {
        byte[] text = buffer.toByteArray();
        buffer.reset();
        return text;
    }
}
