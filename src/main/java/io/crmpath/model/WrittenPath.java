package io.crmpath.model;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.document.Item;
import io.crmpath.internal.path.ParsedPath;
import io.crmpath.internal.path.PathParser;
import io.crmpath.internal.path.PathSyntaxException;
import io.crmpath.internal.problem.Problems;
import java.util.ArrayList;
import java.util.List;

/** A parsed path that still knows where it stands in its file. */
record WrittenPath(ParsedPath path, Item.Text cell) {

    static List<WrittenPath> parse(List<Item.Text> cells, Problems problems) {
        List<WrittenPath> paths = new ArrayList<>();
        for (Item.Text cell : cells) {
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
