package io.crmpath.internal.author.importer;

import io.crmpath.internal.ontology.path.ParsedPath;
import java.util.List;

/**
 * The paths of one cell.
 *
 * @param start the class named before the first property; empty if there is none
 */
record PublishedPaths(String start, List<ParsedPath> paths) {}
