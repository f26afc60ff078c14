package io.crmpath.internal.analyse.graph;

/** Hears how far the work on a graph has come. A share goes from 0 to 1. */
public interface GraphProgress {
    GraphProgress NONE = new GraphProgress() {};

    default void read(long triples, double share) {}

    default void walked(long entities, double share) {}
}
