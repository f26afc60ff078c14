package io.crmpath.benchmarks;

import java.nio.file.Path;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFLib;

/** Only parses a file, with Jena's defaults: {@code JenaParse FILE}. */
public final class JenaParse {
    private JenaParse() {}

    public static void main(String[] arguments) {
        RDFParser.source(Path.of(arguments[0])).parse(StreamRDFLib.sinkNull());
    }
}
