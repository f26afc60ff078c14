package io.crmpath.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import io.crmpath.output.Format;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Nested Linked Art documents from crmpath, against Titanium framing the same records. Both are warm and on one thread. */
final class DocumentSpeed {
    private static final int FRAMED = 300;

    private DocumentSpeed() {}

    static void run(int count) throws JsonLdError {
        Mapper mapper = Groups.mapper().threads(1).build();
        List<Map<String, String>> records = Groups.records(count).toList();
        Document context = document(
                LinkedArtContext.bundled().document(LinkedArtContext.URL).orElseThrow());
        JsonLdOptions options = new JsonLdOptions((url, ignored) -> context);
        Document frame = document("{\"@context\":\"" + LinkedArtContext.URL + "\",\"type\":\"Group\"}");
        // Titanium skips the mapping and the parsing: it starts from expanded JSON-LD in memory.
        List<Document> expanded = new ArrayList<>();
        for (Map<String, String> record : records.subList(0, Math.min(count, FRAMED))) {
            ByteArrayOutputStream flat = new ByteArrayOutputStream();
            mapper.read(Input.of(List.of(record))).format(Format.JSONLD).writeTo(flat);
            expanded.add(JsonDocument.of(JsonLd.expand(document(flat.toString(UTF_8)))
                    .options(options)
                    .get()));
        }

        double ours = 0;
        double titanium = 0;
        for (int round = 0; round < 3; round++) {
            long start = System.nanoTime();
            mapper.read(Input.of(records)).format(Format.LINKED_ART).writeTo(OutputStream.nullOutputStream());
            ours = Math.max(ours, count * 1e9 / (System.nanoTime() - start));
            start = System.nanoTime();
            for (Document record : expanded) {
                if (!JsonLd.frame(record, frame)
                        .options(options)
                        .get()
                        .toString()
                        .contains("\"Group\"")) {
                    throw new IllegalStateException("the frame matched nothing");
                }
            }
            titanium = Math.max(titanium, expanded.size() * 1e9 / (System.nanoTime() - start));
        }
        System.out.printf(
                Locale.ROOT,
                "linked-art: %,.0f records/s%nTitanium framing: %,.0f records/s%nspeedup over Titanium: %,.0f%n",
                ours,
                titanium,
                ours / titanium);
    }

    private static Document document(String json) throws JsonLdError {
        return JsonDocument.of(new StringReader(json));
    }
}
