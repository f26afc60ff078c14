package io.crmpath.diagnostic;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.report;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.file.FileSource;
import io.crmpath.generate.Generator;
import io.crmpath.input.Input;
import io.crmpath.input.RecordReader;
import io.crmpath.input.UnreadableRecordException;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.LinkedArtLang;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.vocabulary.RDFS;

/** Provokes the codes that the command cannot give. */
final class JavaOnlyCases {
    /** Each call returns or throws the diagnostic under which it is listed. */
    static final Map<String, Callable<List<Diagnostic>>> ALL = Map.of(
            "error transform-failed", JavaOnlyCases::aTransformThrows,
            "error unreadable-record", JavaOnlyCases::aSourceRefusesARecord,
            "error unsupported-value", JavaOnlyCases::aValueIsOfAnUnknownClass,
            "error not-in-linked-art", JavaOnlyCases::aGraphHasARelativeIri,
            "error missing-library", JavaOnlyCases::theWorkbookWriterIsMissing);

    private JavaOnlyCases() {}

    private static List<Diagnostic> aTransformThrows() {
        String yaml = "{model: period, id: id, fields: {name: {column: a, transform: number}}}";
        return Mapper.builder(Mapping.load(FileSource.text(yaml, "m.yaml")))
                .base(BASE)
                .transform("number", Integer::valueOf)
                .build()
                .expand(Map.of("id", "1", "a", "x"), StreamRDFLib.sinkNull());
    }

    private static List<Diagnostic> aSourceRefusesARecord() {
        RecordReader reader = new RecordReader() {
            private boolean done;

            @Override
            public Object next() {
                if (done) {
                    return null;
                }
                done = true;
                throw new UnreadableRecordException("1;;", "the line is cut off", "export it again");
            }

            @Override
            public void close() {}
        };
        return report(mapper("period"), Input.from("lines", () -> reader)).problems();
    }

    private static List<Diagnostic> aValueIsOfAnUnknownClass() {
        return mapper("period").expand(Map.of("id", "1", "name", new Object()), StreamRDFLib.sinkNull());
    }

    private static List<Diagnostic> aGraphHasARelativeIri() {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        graph.add(NodeFactory.createURI("relative"), RDFS.Nodes.label, NodeFactory.createLiteralString("A"));
        RDFWriter.source(graph).format(LinkedArtLang.FORMAT).asString();
        return List.of();
    }

    /** Loads crmpath a second time, from a class path without the library. */
    private static List<Diagnostic> theWorkbookWriterIsMissing() throws IOException, ReflectiveOperationException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.matches(".*fastexcel-\\d[^/\\\\]*")) {
                classPath.add(Path.of(entry).toUri().toURL());
            }
        }
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            // Jena finds its parts through this loader.
            thread.setContextClassLoader(loader);
            Supplier<?> call = (Supplier<?>) loader.loadClass(WorkbookCall.class.getName())
                    .getConstructor()
                    .newInstance();
            String[] found = (String[]) call.get();
            return List.of(new Diagnostic(
                    Severity.valueOf(found[0]), found[1], Position.of("period"), found[2], found[3], null));
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    /** Runs in the second class loader, and so gives its diagnostic back as strings. */
    public static final class WorkbookCall implements Supplier<String[]> {
        @Override
        public String[] get() {
            try {
                Generator.of(Models.bundled("period")).workbookTemplate();
            } catch (CrmPathException e) {
                Diagnostic found = e.diagnostics().get(0);
                return new String[] {found.severity().name(), found.code(), found.message(), found.hint()};
            }
            throw new AssertionError("the library was found");
        }
    }
}
