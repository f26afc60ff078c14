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
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;

/** CARML, streaming to N-Triples: {@code Carml RULES FOLDER TABLES OUTPUT}. */
public final class Carml {
    private Carml() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, InputStream> tables = new HashMap<>();
        for (String table : arguments[2].split(",", -1)) {
            tables.put(table, new BufferedInputStream(Files.newInputStream(Path.of(arguments[1], table + ".csv"))));
        }
        try (InputStream rules = Carml.class.getResourceAsStream("/" + arguments[0] + ".rml.ttl");
                Writer out = Files.newBufferedWriter(Path.of(arguments[3]))) {
            RdfRmlMapper mapper = RdfRmlMapper.builder()
                    .triplesMaps(RmlMappingLoader.build().load(RDFFormat.TURTLE, rules))
                    .setLogicalSourceResolver(Rdf.Ql.Csv, CsvResolver::getInstance)
                    .build();
            RDFWriter writer = Rio.createWriter(RDFFormat.NTRIPLES, out);
            writer.startRDF();
            mapper.map(tables).doOnNext(writer::handleStatement).blockLast();
            writer.endRDF();
        }
    }
}
