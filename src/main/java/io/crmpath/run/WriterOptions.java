package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.run.destination.WriterFactory;
import io.crmpath.internal.write.jsonld.JsonLdLayout;
import io.crmpath.output.Format;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of the JSON formats, for a {@link RowWriter}. Immutable: each method returns a modified copy. */
public final class WriterOptions {
    /** The defaults: embedded nodes keep their ids, and there is no custom context or frame. */
    public static final WriterOptions DEFAULT = new WriterOptions(true, null);

    private final boolean innerIds;
    private final @Nullable JsonLdLayout layout;

    private WriterOptions(boolean innerIds, @Nullable JsonLdLayout layout) {
        this.innerIds = innerIds;
        this.layout = layout;
    }

    /** As {@link Conversion#withoutInnerIds}. */
    public WriterOptions withoutInnerIds() {
        return new WriterOptions(false, layout);
    }

    /**
     * As {@link Conversion#context(FileSource)}.
     *
     * @throws CrmPathException if the context needs JSON-LD 1.1 or the network
     */
    public WriterOptions context(FileSource file) {
        return layout(file, false);
    }

    /**
     * As {@link Conversion#frame(FileSource)}.
     *
     * @throws CrmPathException if the frame needs JSON-LD 1.1 or the network
     */
    public WriterOptions frame(FileSource file) {
        return layout(file, true);
    }

    private WriterOptions layout(FileSource file, boolean isFrame) {
        requireNonNull(file, "file");
        if (layout != null) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE, "both a context and a frame are given", "put the context into the frame");
        }
        return new WriterOptions(innerIds, JsonLdLayout.read(file, isFrame));
    }

    WriterFactory writers(Format format, Map<String, String> prefixes) {
        WriterFactory writers = new WriterFactory(format, prefixes, innerIds, layout);
        boolean unsupportedLayout = layout != null && format != Format.JSONLD_1_0;
        if (unsupportedLayout || (!innerIds && !writers.hasDocuments())) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    "an option is given that " + format + " does not have",
                    unsupportedLayout
                            ? "for a context or a frame, " + Remedy.FORMAT_JSONLD_1_0
                            : "to leave out inner ids, " + Remedy.FORMAT_LINKED_ART);
        }
        return writers;
    }
}
