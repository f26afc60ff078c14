package io.crmpath.cli;

import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static io.crmpath.testing.Graphs.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.output.Format;
import io.crmpath.testing.ChildJava;
import io.crmpath.testing.Graphs;
import io.crmpath.testing.Workbooks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar under LC_ALL=C, as in cron jobs and containers. A script holds the names, whatever this JVM's own locale is. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @Test
    void namesAndTextBeyondAsciiWork(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("book"), Workbooks.of(false, Workbooks.row("id", "n") + Workbooks.row("b", "c")));
        write(folder, "script", """
            set -e
            mkdir Daten-ä
            printf 'id,n\\na,a¦b\\nz,unlisted\\n' >Daten-ä/Künstler.csv
            mv book Daten-ä/Bücher.xlsx
            printf 'a,A\\nb,B\\nc,C\\n' >Daten-ä/Kürzel.csv
            echo '{model: group, id: id, fields: [{name: {column: n, lookup: Kürzel.csv}}]}' >Daten-ä/m.yaml
            LC_ALL=C "$@" map --mapping Daten-ä/m.yaml --base https://example.org/ --split '¦' --on-error skip \\
              -o Ergebnis-ö/Künstler.nt Daten-ä/Künstler.csv "$PWD/Daten-ä/Bücher.xlsx" 2>messages
            mv Ergebnis-ö/Künstler.nt result
            rm -r Daten-ä Ergebnis-ö
            """);
        runScript(folder);
        assertThat(values(Graphs.parse(read(folder.resolve("result")), Format.NTRIPLES), "P190"))
                .containsExactly("A", "B", "C");
        assertThat(read(folder.resolve("messages"))).startsWith("Daten-ä/Künstler.csv:3");
    }

    @Test
    void aContextFileMayHaveANameBeyondAscii(@TempDir Path folder) throws Exception {
        write(folder, "script", """
            set -e
            echo '{"@context": {"Band": "http://www.cidoc-crm.org/cidoc-crm/E74_Group"}}' >Kontext-ä.json
            echo '{"@context": "https://example.org/c", "@id": "urn:x:g", "@type": "Band"}' >data.jsonld
            trap 'rm Kontext-ä.json' EXIT
            LC_ALL=C "$@" extract --model group --base https://example.org/ \\
              --context https://example.org/c=Kontext-ä.json data.jsonld >result 2>messages
            """);
        runScript(folder);
        assertThat(read(folder.resolve("result"))).contains("urn:x:g");
    }

    private static void runScript(Path folder) throws Exception {
        Process script = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", "script"), ChildJava.of(Main.class).command().stream())
                                .toList())
                .directory(folder.toFile())
                .start();
        assertThat(script.waitFor()).as(read(folder.resolve("messages"))).isZero();
    }
}
