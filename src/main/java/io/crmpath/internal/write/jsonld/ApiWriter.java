package io.crmpath.internal.write.jsonld;

import com.fasterxml.jackson.core.JsonGenerator;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.write.RecordEncoder;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.ApiDocument;
import io.crmpath.internal.write.linkedart.DocumentTriple;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes documents of the Linked Art API, each on a line of its own. */
public final class ApiWriter implements RecordEncoder {
    private final JsonGenerator json;

    public ApiWriter(TextBuffer out) {
        this.json = JsonLdWriter.generator(out);
    }

    @Override
    public void write(RecordGraph record, Consumer<Diagnostic> warnings) {
        List<DocumentTriple> triples = DocumentTriple.forApi(record);
        checkIris(triples);
        ApiDocument document = new ApiDocument(triples, iri -> Optional.empty());
        write(document);
        document.leftOut().forEach(warnings);
    }

    /** Throws an {@link UnlocatedProblem} for an IRI that the Linked Art context would expand to a different IRI. */
    public static void checkIris(List<DocumentTriple> triples) {
        for (DocumentTriple documentTriple : triples) {
            JsonLdWriter.checkIri(documentTriple.triple().getSubject());
            JsonLdWriter.checkIri(documentTriple.triple().getObject());
        }
    }

    public void write(ApiDocument document) {
        try {
            writeValue(document.json());
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeValue(Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                writeValue(member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(item);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal number) {
            json.writeNumber(number.toPlainString());
        } else {
            json.writeString(value.toString());
        }
    }
}
