package io.crmpath.internal.analyse.graph;

/** Listener for progress in reading and walking a graph. The fraction done goes from 0 to 1. */
public interface GraphProgress {
    GraphProgress NONE = new GraphProgress() {};

    default void read(long triples, double fraction) {}

    default void walked(long entities, double fraction) {}
}
