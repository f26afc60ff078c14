package io.crmpath.file;

import static io.crmpath.testing.Fixtures.BASE;
import static io.crmpath.testing.Fixtures.convert;
import static io.crmpath.testing.Fixtures.mapping;
import static io.crmpath.testing.Graphs.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.testing.Graphs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mapping finds its model, that model's collection and its lookup table wherever the four lie. */
class FileSourceTest {
    private static final String MAPPING =
            "{model: ../models/club.yaml, id: id, fields: [{motto: {column: m, lookup: 'kürzel 100%.csv'}}]}";
    private static final Map<String, String> FILES = Map.of(
            "conf/mappings/clubs.yaml", MAPPING,
            "conf/mappings/kürzel 100%.csv", "a,Per aspera\n",
            "conf/models/club.yaml",
                    "{format: 1, name: club, root: E74, fields: [{key: motto, path: P67i->E33, collection: motto}, {key: name, path: P1->E33_E41, collection: name}]}",
            "conf/models/collections/motto.yaml",
                    "{root: E33, primary: text, fields: [{key: text, path: 'P190->rdf:literal'}]}");

    @TempDir
    Path folder;

    private Path jar() throws IOException {
        Path jar = folder.resolve("app.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return jar;
    }

    private static void assertWorks(FileSource mapping) {
        Mapper mapper = Mapper.builder(Mapping.load(mapping)).base(BASE).build();
        Graphs.assertShape(
                convert(mapper, Input.of(FileSource.text("id,m\nc,a\n", "clubs.csv"))),
                "<club/c> a E74 ; P67i [ a E33 ; P190 \"Per aspera\" ] .");
    }

    @Test
    void onTheClassPathAndAtTheUrlOfAJar() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar().toUri().toURL()}, null)) {
            assertWorks(FileSource.classpath("conf/mappings/clubs.yaml", loader));
            assertWorks(FileSource.classpath("/conf/mappings/clubs.yaml", loader));
            assertWorks(FileSource.of(loader.getResource("conf/mappings/clubs.yaml")));
            assertWorks(
                    FileSource.text(MAPPING, "given.yaml").relativeTo(FileSource.classpath("conf/mappings/", loader)));
        }
    }

    @Test
    void inAStreamWithItsFilesInAFolder() throws IOException {
        try (java.nio.file.FileSystem packed = FileSystems.newFileSystem(jar())) {
            assertWorks(FileSource.of(new ByteArrayInputStream(MAPPING.getBytes(UTF_8)), "upload")
                    .relativeTo(FileSource.of(packed.getPath("conf/mappings"))));
        }
    }

    @Test
    void aStringHasNoFilesUntilItIsGivenAPlace() {
        assertThatThrownBy(() -> Mapping.load(FileSource.text(MAPPING, "given.yaml")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("club.yaml", "given.yaml", "relativeTo");
    }

    @Test
    void aStringIsTextWhateverEncodingTheMappingNames() {
        Mapper mapper = mapping("{model: group, id: id, input: {encoding: windows-1250}, fields: [{name: n}]}")
                .build();
        assertThat(values(convert(mapper, Input.of(FileSource.text("id,n\na,Łódź\n", "t.csv"))), "P190"))
                .containsExactly("Łódź");
    }

    @Test
    void aMissingResourceIsNamed() {
        assertThatThrownBy(() -> Models.load(FileSource.classpath("no/model.yaml")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("classpath:no/model.yaml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://localhost/m.yaml",
                "HTTPS://localhost/m.yaml",
                "ftp://localhost/m.yaml",
                "jar:http://localhost/a.jar!/m.yaml",
                "file://127.0.0.1/m.yaml"
            })
    void aUrlThatNeedsTheNetworkIsRefused(String url) {
        assertThatThrownBy(() -> FileSource.of(URI.create(url).toURL()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no network");
    }

    @Test
    void aNameInAFileIsNeverAUrl() throws IOException {
        FileSource inJar = FileSource.of(URI.create("jar:" + jar().toUri() + "!/conf/mappings/clubs.yaml")
                .toURL());
        assertThat(inJar.sibling("http://localhost/table.csv").name()).startsWith("jar:file:");
    }
}
