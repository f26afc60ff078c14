package io.crmpath.internal.write.linkedart;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.IntTable;
import io.crmpath.internal.map.graph.RecordGraph;
import io.crmpath.internal.map.graph.ValueOrigin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps track of which statements a document of the API includes, and warns of the values that it omits. */
final class OmittedValues {
    private final IntTable included = new IntTable(1);
    private final BitSet isIncluded = new BitSet();

    /** For an omitted node, a hint on how to get the node and its descendants included. */
    private final Map<Integer, String> hints = new HashMap<>();

    void clear() {
        included.truncate(0);
        hints.clear();
    }

    void include(int statement) {
        included.add(statement);
    }

    /** A mark to which {@link #rollBack} can return. */
    int mark() {
        return included.rows();
    }

    void rollBack(int mark) {
        included.truncate(mark);
    }

    void explain(int node, String hint) {
        hints.put(node, hint);
    }

    void report(RecordGraph graph, Consumer<Diagnostic> warnings) {
        isIncluded.clear();
        for (int i = 0; i < included.rows(); i++) {
            isIncluded.set(included.get(i, 0));
        }
        for (int s = isIncluded.nextClearBit(0); s < graph.statementCount(); s = isIncluded.nextClearBit(s + 1)) {
            ValueOrigin origin = graph.origin(s);
            if (origin != null) {
                warnings.accept(warning(
                        origin,
                        hints.getOrDefault(
                                graph.object(s),
                                hints.getOrDefault(
                                        graph.subject(s), "`crmpath explain left-out` says what the API lacks"))));
            }
        }
    }

    private static Diagnostic warning(ValueOrigin origin, String hint) {
        return Diagnostic.warning(
                        Code.LEFT_OUT,
                        origin.position(),
                        "the Linked Art API has no place for " + quote(origin.cell()) + " as " + origin.field()
                                + ", so its document leaves that out",
                        hint + "; the other formats keep " + origin.field())
                .about(origin.cell());
    }
}
