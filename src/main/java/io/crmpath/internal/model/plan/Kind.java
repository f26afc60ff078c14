package io.crmpath.internal.model.plan;

import io.crmpath.internal.ontology.ClassList;
import io.crmpath.internal.value.type.ValueReader;
import java.util.List;
import org.apache.jena.graph.Node;

/**
 * One of the kinds of entity that a reference may point to.
 *
 * @param classes the classes of the model with this segment, or else those at the end of the field's path
 * @param reader mints local ids under the segment
 */
public record Kind(String segment, ClassList classes, ValueReader reader) {
    public List<Node> types() {
        return classes.nodes();
    }
}
