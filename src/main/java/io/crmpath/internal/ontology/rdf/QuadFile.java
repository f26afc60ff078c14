package io.crmpath.internal.ontology.rdf;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.lang.LangNQuads;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.sparql.core.Quad;

/**
 * Streams N-Quads or N-Triples, whatever the file's name. Unlike {@link RdfFile}, it knows the line of each statement.
 */
public final class QuadFile {
    static {
        JenaStart.now();
    }

    private QuadFile() {}

    /**
     * Passes each statement to the listener, without checking its IRIs. An {@link UnlocatedProblem} that the listener
     * throws is reported at the statement's line.
     */
    public static void read(FileSource file, Consumer<Quad> listener) {
        String name = file.name();
        Errors errors = new Errors(name);
        try (InputStream in = file.open()) {
            InputStream text = new Utf8Input(Gzip.decompressIfGzip(in), name);
            new LangNQuads(
                            TokenizerText.create()
                                    .source(text)
                                    .errorHandler(errors)
                                    .build(),
                            new Statements(name, errors, listener),
                            StreamRDFLib.sinkNull())
                    .parse();
        } catch (IOException e) {
            throw FileFailure.reading(name, e);
        } catch (StackOverflowError e) {
            throw Limit.NESTING.exceeded().fatalAt(Position.of(name));
        }
    }

    /** Intercepts the statements where Jena creates them, since a sink does not receive line numbers. */
    private static final class Statements extends NonResolvingParserProfile {
        private final String file;
        private final Consumer<Quad> listener;

        Statements(String file, Errors errors, Consumer<Quad> listener) {
            super(errors);
            this.file = file;
            this.listener = listener;
        }

        @Override
        public Quad createQuad(Node graph, Node subject, Node predicate, Node object, long line, long column) {
            Quad quad = super.createQuad(graph, subject, predicate, object, line, column);
            try {
                listener.accept(quad);
            } catch (UnlocatedProblem e) {
                throw e.fatalAt(Position.of(file, line, 0));
            }
            return quad;
        }
    }

    private record Errors(String file) implements ErrorHandler {
        @Override
        public void warning(String message, long line, long column) {
            // Jena warns of terms that it finds unusual but reads as they are.
        }

        @Override
        public void error(String message, long line, long column) {
            throw new CrmPathException(Diagnostic.error(
                    Code.BROKEN_RDF,
                    Position.of(file, Math.max(0, line), (int) Math.max(0, column)),
                    message,
                    "fix the file there, and check that it is whole and is N-Quads or N-Triples"));
        }

        @Override
        public void fatal(String message, long line, long column) {
            error(message, line, column);
        }
    }
}
