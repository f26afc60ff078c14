package io.crmpath.run;

/** The policy for invalid records. With either policy the conversion keeps reading, so one run reports all errors. */
public enum OnError {
    /** The conversion fails: no output file is written, and a stream receives nothing after the first error. */
    FAIL,
    /** The record is skipped and counted in the report; the other records are written. */
    SKIP
}
