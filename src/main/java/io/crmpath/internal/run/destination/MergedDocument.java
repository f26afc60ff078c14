package io.crmpath.internal.run.destination;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.RecordWriter;
import io.crmpath.internal.write.jsonld.ApiWriter;
import io.crmpath.internal.write.linkedart.ApiDocument;
import io.crmpath.internal.write.linkedart.DocumentTriple;
import io.crmpath.internal.write.linkedart.EntitySummary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;

/** The facts of the records of one entity, each once, on their way into one document. */
public final class MergedDocument {
    private final Map<Triple, DocumentTriple> facts = new LinkedHashMap<>();

    /** A record's facts. Throws an {@link UnlocatedProblem} if the format cannot hold them. */
    public static List<DocumentTriple> factsOf(RecordGraph record, boolean forApi) {
        List<DocumentTriple> facts = forApi ? DocumentTriple.forApi(record) : DocumentTriple.of(record);
        ApiWriter.checkIris(facts);
        if (forApi) {
            ApiDocument.check(EntitySummary.of(record.triples()).types());
        }
        return facts;
    }

    /** Adds nothing once the document is too large. */
    public void add(List<DocumentTriple> more) {
        if (facts.size() <= Limit.MERGED_TRIPLES.maximum()) {
            for (DocumentTriple fact : more) {
                facts.merge(fact.triple(), fact, (earlier, later) -> earlier.origin() != null ? earlier : later);
            }
        }
    }

    /** Throws an {@link UnlocatedProblem} if they are too many. */
    List<DocumentTriple> facts() {
        Limit.MERGED_TRIPLES.check(facts.size());
        return List.copyOf(facts.values());
    }

    /** Writes it in either of the Linked Art formats, or throws an {@link UnlocatedProblem} if it is too large. */
    public void writeTo(RecordEncoder writer, Consumer<Diagnostic> leftOut) {
        if (writer instanceof RecordWriter whole) {
            for (DocumentTriple fact : facts()) {
                whole.triple(fact.triple());
            }
            whole.endRecord();
        } else {
            ApiDocument document = new ApiDocument(facts(), iri -> Optional.empty());
            ((ApiWriter) writer).write(document);
            document.leftOut().forEach(leftOut);
        }
    }
}
