package io.crmpath.internal.run;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.ExpandedRecord;
import java.util.function.Consumer;

/**
 * Takes the good records of a run: an output, the link check, the report. It does its work on the workers, before it is
 * known whether a record's id is repeated, and leaves only a short step for the records that are accepted.
 */
@FunctionalInterface
public interface RecordConsumer {
    /** Creates the part of the consumer for one batch at a time. Called on the calling thread. */
    Part newPart();

    /** A consumer's buffers and caches. A worker uses them first, and then the calling thread. */
    @FunctionalInterface
    interface Part {
        /**
         * Prepares a record, on a worker. The record is not valid afterwards.
         *
         * @return the step to run if the record is accepted; such steps run on the calling thread, in input order
         * @throws UnlocatedProblem if the record must be rejected, since a format cannot hold it
         */
        Runnable prepare(ExpandedRecord record, Consumer<Diagnostic> warnings);

        /** Called on the calling thread after the last step of a batch. */
        default void endBatch() {}
    }
}
