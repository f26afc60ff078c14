package io.crmpath.internal.ontology.rdf;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnnamedLibraries;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFWrapper;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Parses an RDF file with Jena, without ever touching the network, and with positions in its errors. */
public final class RdfFile {
    static {
        UnnamedLibraries.makeReadable();
        JenaStart.now();
    }

    /** The syntaxes that are binary, or that declare their encoding as XML does. All others are UTF-8. */
    private static final Set<Lang> OWN_ENCODING = Set.of(Lang.RDFXML, Lang.TRIX, Lang.RDFTHRIFT, Lang.RDFPROTO);

    private RdfFile() {}

    /**
     * Sends a file's triples to the sink.
     *
     * @param contexts gives the text of a JSON-LD context for its URL, if it is available offline
     */
    public static void parse(FileSource file, StreamRDF sink, Function<String, Optional<String>> contexts) {
        parse(file, UnaryOperator.identity(), sink, contexts);
    }

    /** Sends a file's triples to the sink, after wrapping its input stream with {@code wrapper}. */
    public static void parse(
            FileSource file,
            UnaryOperator<InputStream> wrapper,
            StreamRDF sink,
            Function<String, Optional<String>> contexts) {
        String name = file.name();
        try (InputStream in = wrapper.apply(file.open())) {
            InputStream content = Gzip.decompressIfGzip(in);
            if (FileNames.isJsonLines(name)) {
                parseLines(new InputStreamReader(new Utf8Input(content, name), UTF_8), name, sink, contexts);
            } else {
                parse(content, language(name), name, sink, contexts);
            }
        } catch (IOException e) {
            throw FileFailure.reading(name, e);
        }
    }

    /** Sends the triples of JSON Lines text, with one JSON-LD document on each line, to the sink. */
    public static void parseLines(Reader text, String name, StreamRDF sink, Function<String, Optional<String>> contexts)
            throws IOException {
        BufferedReader lines = new BufferedReader(text);
        long number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            if (!line.isBlank()) {
                parseChecked(
                        new ByteArrayInputStream(line.getBytes(UTF_8)),
                        Lang.JSONLD,
                        Position.of(name, number, 0),
                        sink,
                        contexts);
            }
        }
    }

    /** Sends a stream's triples to the sink. */
    public static void parse(
            InputStream in, Lang lang, String name, StreamRDF sink, Function<String, Optional<String>> contexts) {
        if (OWN_ENCODING.contains(lang)) {
            parseChecked(in, lang, Position.of(name), sink, contexts);
            return;
        }
        Utf8Input text = new Utf8Input(in, name);
        try {
            parseChecked(text, lang, Position.of(name), sink, contexts);
        } catch (CrmPathException e) {
            text.rethrow();
            throw e;
        }
    }

    /**
     * Parses bytes whose encoding needs no further check. If {@code position} has a line, every problem is reported at
     * that line.
     */
    private static void parseChecked(
            InputStream in, Lang lang, Position position, StreamRDF sink, Function<String, Optional<String>> contexts) {
        List<String> missingContexts = new ArrayList<>();
        JsonLdOptions options = new JsonLdOptions((url, ignored) -> {
            Optional<String> context = contexts.apply(url.toString());
            if (context.isEmpty()) {
                missingContexts.add(url.toString());
                throw new JsonLdError(JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED);
            }
            return JsonDocument.of(new StringReader(context.get()));
        });
        // By default, a triple with an invalid IRI is dropped. Jena's other parsers keep it.
        options.setUriValidation(UriValidationPolicy.SchemeOnly);
        options.setRdfDirection(JsonLdOptions.RdfDirection.I18N_DATATYPE);
        Errors errors = new Errors(position);
        try {
            if (lang.equals(Lang.NTRIPLES) || lang.equals(Lang.NQUADS)) {
                RDFParserRegistry.getFactory(lang)
                        .create(lang, new NonResolvingParserProfile(errors))
                        .read(in, null, lang.getContentType(), sink, RIOT.getContext());
                return;
            }
            RDFParser.source(in)
                    .forceLang(lang)
                    .base("file:///")
                    .checking(false)
                    .errorHandler(errors)
                    .set(LangJSONLD11.JSONLD_OPTIONS, options)
                    .parse(lang.equals(Lang.JSONLD) ? new TextDirections(sink) : sink);
        } catch (RuntimeIOException e) {
            throw FileFailure.reading(
                    position.file(), e.getCause() instanceof IOException cause ? cause : new IOException(e));
        } catch (JenaException | AtlasException e) {
            if (!missingContexts.isEmpty()) {
                throw new CrmPathException(Diagnostic.error(
                        Code.REMOTE_CONTEXT,
                        position,
                        "the context " + quote(missingContexts.get(0)) + " would have to be fetched",
                        "crmpath opens no network connection: put the context into the document; for data, save it and "
                                + Remedy.CONTEXTS));
            }
            throw new CrmPathException(errors.first(String.valueOf(e.getMessage())));
        } catch (StackOverflowError e) {
            throw Limit.NESTING.exceeded().fatalAt(position);
        }
    }

    /** A sink that adds every triple to one graph, including the triples of named graphs. */
    public static StreamRDF into(Graph graph) {
        return new StreamRDFWrapper(StreamRDFLib.graph(graph)) {
            @Override
            public void quad(Quad quad) {
                triple(quad.asTriple());
            }
        };
    }

    private static Lang language(String file) {
        String extension = FileNames.extension(file);
        Lang lang =
                switch (extension) {
                    case "json" -> Lang.JSONLD;
                    case "rdfs" -> Lang.RDFXML;
                    default -> RDFLanguages.fileExtToLang(extension);
                };
        if (lang == null) {
            throw new CrmPathException(Diagnostic.error(
                    Code.UNKNOWN_FORMAT,
                    Position.of(file),
                    "the file's name does not tell its RDF syntax",
                    "end it in .ttl, .nt, .nq, .trig, .rdf, .rdfs, .owl or .jsonld"));
        }
        return lang;
    }

    /** Stops at the first error, and keeps its position. */
    private static final class Errors implements ErrorHandler {
        private final Position file;
        private @Nullable Diagnostic first;

        Errors(Position file) {
            this.file = file;
        }

        @Override
        public void warning(String message, long line, long column) {
            // Jena warns of terms that it finds unusual but reads as they are.
        }

        @Override
        public void error(String message, long line, long column) {
            if (first == null) {
                long row = file.line() > 0 ? file.line() : Math.max(0, line);
                first = broken(Position.of(file.file(), row, (int) Math.max(0, column)), message);
            }
            throw new RiotException(message);
        }

        @Override
        public void fatal(String message, long line, long column) {
            error(message, line, column);
        }

        Diagnostic first(String otherwise) {
            return first == null ? broken(file, otherwise) : first;
        }

        private static Diagnostic broken(Position position, String message) {
            return Diagnostic.error(
                    Code.BROKEN_RDF,
                    position,
                    message,
                    "fix the file there, and check that its extension fits its syntax");
        }
    }
}
