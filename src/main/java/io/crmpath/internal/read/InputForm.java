package io.crmpath.internal.read;

/** How an input is read. */
public enum InputForm {
    /** An input that can be read only once. */
    STREAM,
    FILE,
    /** A file of a folder or glob. */
    LISTED_FILE,
    /** A file of records that is read a second time, for a join without {@code files}. */
    REREAD
}
