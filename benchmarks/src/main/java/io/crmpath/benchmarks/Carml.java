package io.crmpath.benchmarks;

import io.carml.engine.rdf.RdfRmlMapper;
import io.carml.logicalsourceresolver.CsvResolver;
import io.carml.util.RmlMappingLoader;
import io.carml.vocab.Rdf;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;

/** CARML, streaming to N-Triples: {@code Carml INPUT OUTPUT}. */
public final class Carml {
    static final List<String> HEADER = List.of(
            "id",
            "name",
            "language",
            "identifier",
            "place",
            "begin",
            "end",
            "statement",
            "same",
            "named",
            "identified",
            "formed",
            "dated",
            "described");

    private Carml() {}

    /** A row with the helper columns by which RML can skip empty nodes. They are made before the clock starts. */
    static List<String> withHelpers(List<String> row) {
        Stream<String> helpers = Stream.of(List.of(1), List.of(3), List.of(4, 5, 6), List.of(5, 6), List.of(7))
                .map(columns ->
                        columns.stream().allMatch(column -> row.get(column).isEmpty()) ? "" : row.get(0));
        return Stream.concat(row.stream(), helpers).toList();
    }

    public static void main(String[] arguments) throws IOException {
        try (InputStream rules = Carml.class.getResourceAsStream("/groups.rml.ttl");
                InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(arguments[0])));
                Writer out = Files.newBufferedWriter(Path.of(arguments[1]))) {
            RdfRmlMapper mapper = RdfRmlMapper.builder()
                    .triplesMaps(RmlMappingLoader.build().load(RDFFormat.TURTLE, rules))
                    .setLogicalSourceResolver(Rdf.Ql.Csv, CsvResolver::getInstance)
                    .build();
            RDFWriter writer = Rio.createWriter(RDFFormat.NTRIPLES, out);
            writer.startRDF();
            mapper.map(in).doOnNext(writer::handleStatement).blockLast();
            writer.endRDF();
        }
    }
}
