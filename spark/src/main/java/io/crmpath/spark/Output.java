package io.crmpath.spark;

import io.crmpath.file.FileSource;
import io.crmpath.output.Format;
import io.crmpath.run.WriterOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A format with its options, in a serializable form.
 *
 * @param format null until one is chosen
 */
record Output(@Nullable Format format, boolean innerIds, List<Layout> layouts) implements Serializable {
    static final Output UNSET = new Output(null, true, List.of());

    /** A context or a frame, read on the driver. */
    static final class Layout implements Serializable {
        private static final long serialVersionUID = 1;

        private final String name;
        private final byte[] content;
        private final boolean isFrame;

        Layout(FileSource file, boolean isFrame) {
            this.name = file.name();
            this.isFrame = isFrame;
            try (InputStream in = file.open()) {
                this.content = in.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + name, e);
            }
        }

        private WriterOptions addTo(WriterOptions options) {
            FileSource file = FileSource.of(new ByteArrayInputStream(content), name);
            return isFrame ? options.frame(file) : options.context(file);
        }
    }

    Output in(Format chosen) {
        return new Output(chosen, innerIds, layouts);
    }

    Output withoutInnerIds() {
        return new Output(format, false, layouts);
    }

    /** Adds a layout, and fails at once if it is invalid or the second one. */
    Output with(Layout layout) {
        Output changed = new Output(
                format,
                innerIds,
                Stream.concat(layouts.stream(), Stream.of(layout)).toList());
        changed.options();
        return changed;
    }

    WriterOptions options() {
        WriterOptions options = innerIds ? WriterOptions.DEFAULT : WriterOptions.DEFAULT.withoutInnerIds();
        for (Layout layout : layouts) {
            options = layout.addTo(options);
        }
        return options;
    }
}
