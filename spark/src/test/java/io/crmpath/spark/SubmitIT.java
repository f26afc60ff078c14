package io.crmpath.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.extract.RdfFiles;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import io.crmpath.run.OnError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits a job as docs/spark.md says, to two executor processes that have nothing but Spark and the two jars. */
class SubmitIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    @TempDir
    Path folder;

    /** Its mapping, model and lookup table are gone before an executor could read them. */
    public static final class Job {
        private Job() {}

        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[0]);
            SparkMapper mapper = SparkMapper.ofMapping(
                    folder.resolve("setup/mappings/groups.yaml"),
                    settings ->
                            settings.onError(OnError.SKIP).transform("upper", text -> text.toUpperCase(Locale.ROOT)));
            PathUtils.deleteDirectory(folder.resolve("setup"));
            try (SparkSession spark = SparkSession.builder().getOrCreate()) {
                SparkConversion groups = mapper.map(
                        spark.read()
                                .option("header", true)
                                .csv(folder.resolve("groups.csv").toString()),
                        Map.of(
                                "notes",
                                spark.read()
                                        .option("header", true)
                                        .csv(folder.resolve("notes.csv").toString())));
                groups.writeTo(folder.resolve("rdf").toString(), Format.NTRIPLES);
                groups.rejected()
                        .select("row")
                        .write()
                        .csv(folder.resolve("rejected").toString());
            }
        }
    }

    @Test
    void separateProcessesGiveTheGraphOfASingleMachine() throws Exception {
        Path mapping = writeSetup();
        Path input = Files.writeString(
                folder.resolve("groups.csv"),
                IntStream.range(0, 2_000)
                        .mapToObj(i -> "g%d,Guild %d,%s,c. %d\n"
                                .formatted(i % 1_999, i, i % 2 == 0 ? "D" : "F", 1500 + i % 500))
                        .collect(joining("", "Key,Title,Tongue,Founded\n", "")));
        Path notes = Files.writeString(folder.resolve("notes.csv"), "Group,Html\ng7,<p>Old</p>\ng1500,<b>New</b>\n");
        Graph expected = Graphs.empty();
        Mapper.builder(Mapping.load(mapping))
                .onError(OnError.SKIP)
                .transform("upper", text -> text.toUpperCase(Locale.ROOT))
                .build()
                .read(Input.of(input))
                .join("notes", Input.of(notes))
                .writeTo(StreamRDFLib.graph(expected));

        submit();

        assertThat(RdfFiles.read(Graphs.parts(folder.resolve("rdf"))).find().toSet())
                .hasSizeGreaterThan(20_000)
                .isEqualTo(expected.find().toSet());
        assertThat(Graphs.parts(folder.resolve("rejected")))
                .flatMap(Files::readAllLines)
                .containsExactly("2000");
        assertThat(TARGET.resolve("submit.log")).content().doesNotContain("JenaXMLInput");
    }

    private Path writeSetup() throws IOException {
        Path mappings = Files.createDirectories(folder.resolve("setup/mappings"));
        Files.copy(Path.of("../models/group.yaml"), folder.resolve("setup/own.yaml"));
        Path lookup = Files.writeString(folder.resolve("setup/tongues.csv"), "code,language\nD,de\nF,fr\n");
        return Files.writeString(mappings.resolve("groups.yaml"), """
                format: 1
                model: ../own.yaml
                base: https://example.org/
                id: Key
                join: {notes: {keys: {Group: Key}}}
                fields:
                  - statement: {column: /notes/*/Html, transform: plain-text}
                  - name: {column: Title, transform: upper}
                    name_language: {column: Tongue, lookup: '%s'}
                  - formation_timespan: Founded
                """.formatted(lookup));
    }

    private void submit() throws IOException, InterruptedException {
        Path home = TARGET.resolve("spark-home");
        Path job = folder.resolve("job.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        job.toString(),
                        "-C",
                        TARGET.resolve("test-classes").toString(),
                        "io");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.add(QUICK_START);
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(
                "-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit", "--master", "local-cluster[2,1,1024]"));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.executor.extraJavaOptions=" + QUICK_START,
                        "spark.driver.host=127.0.0.1",
                        "spark.master.rest.enabled=false",
                        "spark.sql.files.maxPartitionBytes=16k",
                        "spark.sql.shuffle.partitions=4",
                        "spark.sql.adaptive.enabled=false")
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of(
                "--jars",
                TARGET.resolve("crmpath-spark-all.jar").toString(),
                "--class",
                Job.class.getName(),
                job.toString(),
                folder.toString()));
        Path log = TARGET.resolve("submit.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as("spark-submit succeeds; see %s", log)
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
