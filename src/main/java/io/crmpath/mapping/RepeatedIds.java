package io.crmpath.mapping;

/** What it means when two rows of one run have the same id. */
public enum RepeatedIds {
    /** It is a mistake; the error names both rows. */
    ERROR,
    /** Both rows describe one entity. They may still not give two values where it can have only one. */
    MERGE
}
