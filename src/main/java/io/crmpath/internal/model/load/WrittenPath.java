package io.crmpath.internal.model.load;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.PathParser;
import io.crmpath.internal.ontology.path.PathSyntaxException;
import java.util.ArrayList;
import java.util.List;

/** A parsed path with its position in the file. */
record WrittenPath(ParsedPath path, YamlNode.Text cell) {

    static List<WrittenPath> parse(List<YamlNode.Text> cells, Problems problems) {
        List<WrittenPath> paths = new ArrayList<>();
        for (YamlNode.Text cell : cells) {
            try {
                PathParser.parse(cell.value()).forEach(path -> paths.add(new WrittenPath(path, cell)));
            } catch (PathSyntaxException e) {
                problems.add(e.problem().at(cell.positionOf(e.offset())));
            }
        }
        return paths;
    }

    Position positionOf(ParsedPath.Word word) {
        return cell.positionOf(word.offset());
    }
}
