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

/** Collects the distinct triples of all records of one entity, for one document. */
public final class MergedDocument {
    private final Map<Triple, DocumentTriple> triples = new LinkedHashMap<>();

    /** Returns a record's triples. Throws an {@link UnlocatedProblem} if the format cannot represent them. */
    public static List<DocumentTriple> triplesOf(RecordGraph record, boolean forApi) {
        List<DocumentTriple> triples = forApi ? DocumentTriple.forApi(record) : DocumentTriple.of(record);
        ApiWriter.checkIris(triples);
        if (forApi) {
            ApiDocument.check(EntitySummary.of(record.triples()).types());
        }
        return triples;
    }

    /** Adds nothing once the document is too large. */
    public void add(List<DocumentTriple> more) {
        if (triples.size() <= Limit.MERGED_TRIPLES.maximum()) {
            for (DocumentTriple triple : more) {
                triples.merge(triple.triple(), triple, (earlier, later) -> earlier.origin() != null ? earlier : later);
            }
        }
    }

    /** Throws an {@link UnlocatedProblem} if there are too many triples. */
    List<DocumentTriple> triples() {
        Limit.MERGED_TRIPLES.check(triples.size());
        return List.copyOf(triples.values());
    }

    /** Writes the document in either Linked Art format, or throws an {@link UnlocatedProblem} if it is too large. */
    public void writeTo(RecordEncoder writer, Consumer<Diagnostic> leftOut) {
        if (writer instanceof RecordWriter linkedArt) {
            for (DocumentTriple triple : triples()) {
                linkedArt.triple(triple.triple());
            }
            linkedArt.endRecord();
        } else {
            ApiDocument document = new ApiDocument(triples(), iri -> Optional.empty());
            ((ApiWriter) writer).write(document);
            document.leftOut().forEach(leftOut);
        }
    }
}
