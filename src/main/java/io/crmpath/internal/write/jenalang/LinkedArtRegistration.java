package io.crmpath.internal.write.jenalang;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.internal.ontology.rdf.RdfFile;
import io.crmpath.internal.write.linkedart.LinkedArtContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import org.apache.jena.atlas.io.IO;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.LangBuilder;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RDFWriterRegistry;
import org.apache.jena.riot.ReaderRIOT;
import org.apache.jena.riot.WriterGraphRIOTFactory;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFOps;
import org.apache.jena.riot.writer.WriterGraphRIOTBase;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSubsystemLifecycle;

/** Registers Linked Art as an RDF language when Jena starts. Jena's service loader calls this class. */
public final class LinkedArtRegistration implements JenaSubsystemLifecycle {
    public static final String NAME = "Linked-Art";

    @Override
    public void start() {
        Lang lang = LangBuilder.create(NAME, "application/x-linked-art+jsonl").build();
        RDFFormat format = new RDFFormat(lang);
        RDFLanguages.register(lang);
        RDFParserRegistry.registerLangTriples(lang, (requested, profile) -> new LinesReader());
        RDFParserRegistry.registerLangQuads(lang, (requested, profile) -> new LinesReader());
        RDFWriterRegistry.register(lang, format);
        RDFWriterRegistry.register(format, (WriterGraphRIOTFactory) requested -> new GraphWriter());
    }

    @Override
    public void stop() {}

    private static final class LinesReader implements ReaderRIOT {
        @Override
        public void read(InputStream in, String base, ContentType type, StreamRDF sink, Context context) {
            read(new InputStreamReader(in, UTF_8.newDecoder()), base, type, sink, context);
        }

        @Override
        public void read(Reader text, String base, ContentType type, StreamRDF sink, Context context) {
            try {
                RdfFile.parseLines(text, "input", sink, LinkedArtContext.bundled()::document);
            } catch (IOException e) {
                IO.exception(e);
            }
        }
    }

    private static final class GraphWriter extends WriterGraphRIOTBase {
        @Override
        public void write(OutputStream out, Graph graph, PrefixMap prefixes, String base, Context context) {
            StreamRDFOps.graphToStream(graph, new DocumentStream(out));
        }

        @Override
        public void write(Writer out, Graph graph, PrefixMap prefixes, String base, Context context) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            write(bytes, graph, prefixes, base, context);
            try {
                out.write(bytes.toString(UTF_8));
            } catch (IOException e) {
                IO.exception(e);
            }
        }

        @Override
        public Lang getLang() {
            return RDFLanguages.nameToLang(NAME);
        }
    }
}
