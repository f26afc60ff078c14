package io.crmpath.internal.author.importer;

import io.crmpath.internal.ontology.path.ParsedPath;
import java.util.List;

/**
 * The paths of one cell.
 *
 * @param start the class that they name before their first property; empty if they name none
 */
record PublishedPaths(String start, List<ParsedPath> paths) {}
