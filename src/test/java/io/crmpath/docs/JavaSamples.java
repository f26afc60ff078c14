package io.crmpath.docs;

import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs the Java that a page shows. */
final class JavaSamples {
    private static final String IMPORTS = Stream.of(
                            "io.crmpath",
                            "io.crmpath.diagnostic",
                            "io.crmpath.diff",
                            "io.crmpath.file",
                            "io.crmpath.input",
                            "io.crmpath.mapping",
                            "io.crmpath.match",
                            "io.crmpath.model",
                            "io.crmpath.output",
                            "io.crmpath.run",
                            "io.crmpath.project",
                            "io.crmpath.extract",
                            "io.crmpath.validate",
                            "io.crmpath.importer",
                            "io.crmpath.generate",
                            "java.nio.file",
                            "java.sql",
                            "java.util",
                            "org.apache.jena.riot.system")
                    .map(name -> "import " + name + ".*;")
                    .collect(joining())
            + "import org.apache.jena.graph.Graph; import org.apache.jena.rdf.model.Model; import org.apache.jena.riot.*;";

    private JavaSamples() {}

    /** Runs the statements as the body of one method. Its source and class go into the folder. */
    static void run(String statements, Path folder) throws IOException, ReflectiveOperationException {
        Path source = write(
                folder,
                "Sample.java",
                IMPORTS + "public class Sample { public static void run() throws Exception {\n" + statements + "}}");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(status).as(messages.toString(UTF_8)).isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavaSamples.class.getClassLoader())) {
            loader.loadClass("Sample").getMethod("run").invoke(null);
        }
    }
}
