package io.crmpath.run;

/** What a conversion does about a faulty record. Either way it reads on, so that all faults are reported at once. */
public enum OnError {
    /** The conversion fails: no output file appears, and a stream gets nothing after the first fault. */
    FAIL,
    /** The record is left out and accounted for in the report; the others are written. */
    SKIP
}
