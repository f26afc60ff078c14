package io.crmpath.run;

import static io.crmpath.testing.Fixtures.BASE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.cli.Main;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.ChildJava;
import io.crmpath.testing.Fixtures;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conversions in a JVM that is shutting down. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
public class ShutdownTest {
    @TempDir
    Path folder;

    /** A host application. It exits when half of the records are written. */
    public static final class Host {
        public static void main(String[] arguments) throws InterruptedException {
            CountDownLatch half = new CountDownLatch(1);
            CountDownLatch goOn = new CountDownLatch(1);
            Thread conversion = new Thread(() -> Mapper.builder(Models.bundled("period"))
                    .base("https://example.org/")
                    .threads(1)
                    .build()
                    .read(Input.of(IntStream.range(0, 200).mapToObj(i -> Map.of("id", "p" + i))))
                    .format(Format.LINKED_ART)
                    .report(Path.of("report.json"))
                    .onProgress((read, share) -> {
                        half.countDown();
                        await(goOn);
                    })
                    .writeTo(Path.of("new/api")));
            if (!arguments[0].equals("starts")) {
                conversion.start();
                half.await();
            }
            if (!arguments[0].equals("abandons")) {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(conversion, goOn)));
            }
            System.exit(0);
        }

        private static void finish(Thread conversion, CountDownLatch goOn) {
            try {
                // The hooks run at once, and this one is to be the last to end.
                Thread.sleep(200);
                if (!conversion.isAlive()) {
                    conversion.start();
                }
                goOn.countDown();
                conversion.join();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }

        private static void await(CountDownLatch latch) {
            try {
                latch.await();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private void runHost(String behaviour) throws Exception {
        Process host = ChildJava.of(Host.class, behaviour)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(host.getInputStream()).isEmpty();
        assertThat(host.waitFor()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"finishes", "starts"})
    void aHostMayConvertWhileItShutsDown(String behaviour) throws Exception {
        runHost(behaviour);
        assertThat(Fixtures.list(folder, ""))
                .hasSize(201)
                .allMatch(file ->
                        file.toString().endsWith(".json") && !file.toString().contains(".crmpath"));
    }

    @Test
    void aRunThatTheHostAbandonsLeavesNothing() throws Exception {
        runHost("abandons");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void sigtermToTheCommandLeavesNothing() throws Exception {
        Process command = ChildJava.of(
                        Main.class,
                        "map",
                        "--model",
                        "period",
                        "--base",
                        BASE,
                        "--threads",
                        "1",
                        "--format",
                        "linked-art",
                        "--report",
                        "report.json",
                        "-o",
                        "new/api",
                        "-")
                .directory(folder.toFile())
                .start();
        OutputStream rows = command.getOutputStream();
        rows.write(IntStream.range(0, 1_000)
                .mapToObj(i -> "p" + i + "," + "x".repeat(200) + "\n")
                .collect(joining("", "id,label\n", ""))
                .getBytes(UTF_8));
        rows.flush();
        while (Fixtures.list(folder, ".json").isEmpty() && command.isAlive()) {
            Thread.sleep(20);
        }
        command.toHandle().destroy();
        assertThat(command.waitFor()).isEqualTo(143);
        assertThat(folder).isEmptyDirectory();
    }
}
