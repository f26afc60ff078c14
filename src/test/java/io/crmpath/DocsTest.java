package io.crmpath;

import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.input;
import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.cli.Run;
import io.crmpath.mapping.Mapping;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README and docs/ show. */
class DocsTest {
    private static final String IMPORTS = Stream.of(
                            "io.crmpath",
                            "io.crmpath.diagnostic",
                            "io.crmpath.diff",
                            "io.crmpath.match",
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

    @TempDir
    Path folder;

    private static List<Path> pages() {
        return Stream.concat(Stream.of(Path.of("README.md")), list(Path.of("docs"), ".md").stream())
                .toList();
    }

    private static List<String> blocks(Path page, String language) {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(read(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** What a page writes under out/ goes to a temporary folder. */
    private String redirected(String code) {
        return code.replaceAll("(?<=[ \"])out/", Matcher.quoteReplacement(folder + "/out/"));
    }

    /** A page's Java blocks are one method, compiled and run. */
    @Test
    void javaCompilesAndRuns() throws Exception {
        List<Path> withJava =
                pages().stream().filter(page -> !blocks(page, "java").isEmpty()).toList();
        assertThat(withJava).contains(Path.of("README.md"));
        for (Path page : withJava) {
            String name = "Page" + withJava.indexOf(page);
            Path source = write(
                    folder,
                    name + ".java",
                    IMPORTS + "public class " + name + " { public static void run() throws Exception {\n"
                            + redirected(String.join("", blocks(page, "java"))) + "}}");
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
            assertThat(status).as("%s: %s", page, messages.toString(UTF_8)).isZero();
            try (URLClassLoader loader = new URLClassLoader(
                    new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
                loader.loadClass(name).getMethod("run").invoke(null);
            }
        }
    }

    @Test
    void theTutorialWorksAsTold() {
        Path tutorial = Path.of("docs/import.md");
        List<String> commands = blocks(tutorial, "sh").stream()
                .flatMap(String::lines)
                .map(line -> redirected(line.replace("bin/crmpath ", "")))
                .toList();
        Run.of(commands.get(0)).result();
        Path model = folder.resolve("out/choir.yaml");
        assertThat(read(tutorial))
                .contains(Run.of("check " + model)
                        .err()
                        .replace(folder + "/out", "out")
                        .lines()
                        .limit(2)
                        .toList());
        write(folder, "out/choir.yaml", read(model).replace("P7i", "P7"));
        assertThat(commands.stream()
                        .skip(1)
                        .map(command -> Run.of(command).result())
                        .toList())
                .last()
                .asString()
                .contains("Thomanerchor", "place/leipzig");
    }

    @Test
    void commandsSucceed() {
        List<String> commands = pages().stream()
                .filter(page -> !page.endsWith("import.md"))
                .flatMap(page -> blocks(page, "sh").stream())
                .flatMap(block -> block.replace("\\\n", "").lines())
                .filter(line -> line.startsWith("bin/crmpath "))
                .toList();
        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command -> assertThat(Run.of(redirected(command.substring("bin/crmpath ".length())
                                        .replaceFirst(" +#.*", "")))
                                .status())
                        .as(command)
                        .isZero())
                .hasSizeGreaterThan(10);
    }

    @Test
    void theReadmeShowsTheTurtleThatItsRowBecomes() {
        Path readme = Path.of("README.md");
        Graphs.assertSame(
                convert(mapper("group"), input("t.csv", blocks(readme, "csv").get(0))),
                Graphs.turtle(blocks(readme, "turtle").get(0)));
    }

    @Test
    void theReadmeLeadsFromASpreadsheetToAValidGraph() {
        Path readme = Path.of("README.md");
        assertThat(read(Path.of("examples/paintings.csv")))
                .startsWith(blocks(readme, "text").get(0));
        List<String> commands = blocks(readme, "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.contains("paintings"))
                .map(line -> redirected(line.replace("bin/crmpath ", "").replaceFirst(" +#.*", "")))
                .toList();
        assertThat(commands).hasSize(3);
        Run.of(commands.get(0)).result();
        String mapping = "out/paintings/object-mapping.yaml";
        String starter = read(folder.resolve(mapping));
        write(
                folder,
                mapping,
                starter.substring(0, starter.indexOf("\nid: ") + 1)
                        + blocks(readme, "yaml").get(0));

        assertThat(Run.of(commands.get(1)).err()).startsWith("2 records read, 2 written");
        assertThat(read(folder.resolve("out/paintings.ttl")))
                .contains("Harbour at dusk", "1910-01-01", "\"canvas\"", "E21_Person");
        assertThat(Run.of(commands.get(2)).err()).contains("0 errors, 0 warnings");
    }

    @Test
    void wholeModelsAndMappingsLoad() {
        List<String> files = pages().stream()
                .flatMap(page -> blocks(page, "yaml").stream())
                .filter(block -> block.startsWith("format:"))
                .toList();
        assertThat(files).hasSizeGreaterThan(1).allSatisfy(text -> {
            Path file = write(folder, "shown.yaml", text);
            assertThat(Models.check(
                            text.contains("\nmodel:") ? Mapping.load(file).model() : Models.load(file)))
                    .isEmpty();
        });
    }

    @Test
    void linksLeadSomewhere() {
        for (Path page : pages()) {
            Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?")
                    .matcher(read(page))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty()
                                ? page
                                : page.toAbsolutePath().resolveSibling(link.group(1));
                        assertThat(target).as("in %s", page).exists();
                        if (link.group(2) != null) {
                            assertThat(anchors(target))
                                    .as("%s in %s", link.group(), page)
                                    .contains(link.group(2));
                        }
                    });
        }
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void theReadmeListsEveryPage() {
        assertThat(read(Path.of("README.md")))
                .contains(list(Path.of("docs"), ".md").stream()
                        .filter(page -> page.getNameCount() == 2)
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }
}
