package io.crmpath.spark;

import io.crmpath.output.Format;
import io.crmpath.run.RowConverter;
import io.crmpath.run.RowResult;
import io.crmpath.run.RowWriter;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.jspecify.annotations.Nullable;

/** One document in a format, in pieces. */
final class PartText {
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final RowWriter writer;

    PartText(RowConverter converter, Format format) {
        this.writer = converter.writer(format, buffer);
    }

    /** A record's text, and before the first one the document's start. */
    byte[] record(RowResult result) {
        writer.write(result);
        return take();
    }

    /** The whole document. Each piece is written when it is asked for. */
    Iterator<byte[]> pieces(Iterator<RowResult> results) {
        return new LazyIteratorChain<>() {
            @Override
            protected @Nullable Iterator<byte[]> nextIterator(int count) {
                return switch (count) {
                    case 1 -> IteratorUtils.transformedIterator(results, PartText.this::record);
                    case 2 -> List.of(end()).iterator();
                    default -> null;
                };
            }
        };
    }

    private byte[] end() {
        writer.close();
        return take();
    }

    private byte[] take() {
        byte[] text = buffer.toByteArray();
        buffer.reset();
        return text;
    }
}
