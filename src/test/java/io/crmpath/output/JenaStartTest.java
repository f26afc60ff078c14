package io.crmpath.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jena starts from the initialiser of whichever of its classes a program uses first, and calls crmpath from there. */
class JenaStartTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "io.crmpath.output.LinkedArtLang",
                "org.apache.jena.graph.NodeFactory",
                "org.apache.jena.rdf.model.ModelFactory",
                "org.apache.jena.riot.Lang",
                "org.apache.jena.riot.RDFDataMgr",
                "org.apache.jena.riot.RDFFormat",
                "org.apache.jena.riot.RDFLanguages",
                "org.apache.jena.riot.RDFParserRegistry",
                "org.apache.jena.riot.RDFWriterRegistry",
                "org.apache.jena.riot.system.StreamRDFWriter"
            })
    void theFormatIsKnownWhicheverClassComesFirst(String first) throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader fresh =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(fresh);
            Class.forName(first, true, fresh);
            Object format = fresh.loadClass(LinkedArtLang.class.getName())
                    .getField("FORMAT")
                    .get(null);

            assertThat(fresh.loadClass("org.apache.jena.riot.system.StreamRDFWriter")
                            .getMethod("registered", format.getClass())
                            .invoke(null, format))
                    .isEqualTo(true);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
