package io.crmpath.mapping;

/** The policy for two rows of one run that have the same id. */
public enum RepeatedIds {
    /** A repeated id is an error, whose message names both rows. */
    ERROR,
    /** Both rows describe one entity. Two different values for a single-valued field are still an error. */
    MERGE
}
