package io.crmpath.internal.map.expand;

import io.crmpath.internal.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The nodes of one record, in creation order. There is one for each IRI. */
final class Subjects {
    /** Up to this many, a scan is quicker than hashing the long IRIs. */
    private static final int MAX_LINEAR_SCAN = 64;

    final List<Subject> all = new ArrayList<>(MAX_LINEAR_SCAN / 4);
    private @Nullable Map<Node, Subject> index;

    Subject getOrCreate(Value name) {
        if (index != null) {
            return index.computeIfAbsent(name.node(), absent -> add(name));
        }
        for (Subject subject : all) {
            if (subject.iri.equals(name.text())) {
                return subject;
            }
        }
        Subject added = add(name);
        if (all.size() == MAX_LINEAR_SCAN) {
            index = all.stream()
                    .collect(Collectors.toMap(
                            subject -> subject.node, subject -> subject, (one, other) -> one, HashMap::new));
        }
        return added;
    }

    private Subject add(Value name) {
        Subject subject = new Subject(name);
        all.add(subject);
        return subject;
    }
}
