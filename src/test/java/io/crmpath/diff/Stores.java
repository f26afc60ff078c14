package io.crmpath.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.crmpath.file.FileSource;
import java.io.ByteArrayOutputStream;
import java.util.Set;
import org.apache.jena.query.Syntax;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.update.UpdateAction;
import org.apache.jena.update.UpdateFactory;

/** Makes updates from N-Quads, and tries them on datasets in memory. */
final class Stores {
    private Stores() {}

    record Update(String text, Diff.Summary summary) {
        static Update of(Diff diff) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Diff.Summary summary = diff.writeTo(out);
            return new Update(out.toString(UTF_8), summary);
        }
    }

    static Diff diff(String before, String after) {
        return Diff.between(FileSource.text(before, "old.nq"), FileSource.text(after, "new.nq"));
    }

    static DatasetGraph loaded(DatasetGraph store, String nquads) {
        store.executeWrite(
                () -> RDFParser.fromString(nquads, Lang.NQUADS).checking(false).parse(store));
        return store;
    }

    static Set<Quad> quads(DatasetGraph store) {
        return store.calculateRead(() -> store.stream().collect(toSet()));
    }

    static Set<Quad> quads(String nquads) {
        return updated(nquads);
    }

    /** What a store with these quads holds after the requests. */
    static Set<Quad> updated(String nquads, String... requests) {
        DatasetGraph store = loaded(DatasetGraphFactory.createTxnMem(), nquads);
        for (String request : requests) {
            store.executeWrite(
                    () -> UpdateAction.execute(UpdateFactory.create(request, Syntax.syntaxSPARQL_11), store));
        }
        return quads(store);
    }
}
