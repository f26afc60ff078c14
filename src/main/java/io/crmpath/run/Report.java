package io.crmpath.run;

import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.facade.Internal;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.run.RunningCounts;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * The result of a conversion. Every record read was written, rejected or filtered out, unless the conversion failed.
 */
public final class Report implements Serializable {
    private static final long serialVersionUID = -503363904962824816L;

    /**
     * Problems of one kind in one column, across all files.
     *
     * @param count how many there were
     * @param examples the first few
     */
    public record ProblemGroup(long count, List<Diagnostic> examples) implements Serializable {
        public ProblemGroup {
            examples = List.copyOf(requireNonNull(examples, "examples"));
        }
    }

    private final long read;
    private final long written;
    private final long rejected;
    private final long filtered;
    private final long triples;
    private final List<Diagnostic> problems;
    private final List<ProblemGroup> groups;

    /** For crmpath's own use, and not part of the API. Get an instance from a conversion or a build. */
    @Internal
    public Report(RunningCounts counts) {
        this.read = counts.read;
        this.written = counts.written;
        this.rejected = counts.rejected;
        this.filtered = counts.filtered;
        this.triples = counts.triples;
        this.problems = counts.problems();
        this.groups = counts.groups(ProblemGroup::new);
    }

    /** The records read from all inputs. */
    public long read() {
        return read;
    }

    /** The records in the output; 0 if the conversion failed and its file was discarded. */
    public long written() {
        return written;
    }

    /** The records that had an error. */
    public long rejected() {
        return rejected;
    }

    /** The records that the mapping's filter left out. */
    public long filtered() {
        return filtered;
    }

    /** The triples in the output. A triple that several records share, such as a concept's class, counts each time. */
    public long triples() {
        return triples;
    }

    /**
     * The first 10,000 problems, in input order. A listener set with {@link Conversion#onProblem} receives all of them.
     */
    public List<Diagnostic> problems() {
        return problems;
    }

    /** All problems, counted by kind and column. */
    public List<ProblemGroup> problemGroups() {
        return groups;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s read, %,d written, %,d rejected%s; %s",
                MessageText.count(read, "record"),
                written,
                rejected,
                filtered == 0 ? "" : String.format(Locale.ROOT, ", %,d filtered out", filtered),
                MessageText.count(triples, "triple"));
    }
}
