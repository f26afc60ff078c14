package io.crmpath.internal.analyse.graph;

import org.apache.jena.graph.Node;

/** A term of a {@link StoredGraph}, with its id. */
public record Vertex(int id, Node node) {}
