package io.crmpath.extract;

import static io.crmpath.testing.Fixtures.problemsOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RdfEncodingsTest {
    @TempDir
    Path folder;

    /** One triple on the second line, with its text from the 27th character on. */
    private static String document(String extension, String text) {
        return extension.startsWith("json")
                ? "\n{\"@id\":\"urn:a\",\"urn:p\":  \"" + text + "\"}\n"
                : "\n<urn:a> <urn:p>          \"" + text + "\" .\n";
    }

    private List<Path> saved(String extension, String text, Charset encoding) throws IOException {
        return List.of(Files.writeString(folder.resolve("graph." + extension), text, encoding));
    }

    private static List<String> texts(List<Path> files) {
        return RdfFiles.read(files).stream()
                .map(triple -> triple.getObject().getLiteralLexicalForm())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "nt", "nq", "trig", "jsonld", "jsonl"})
    void unicodeIsReadWithOrWithoutAMark(String extension) throws IOException {
        String text = "Société 東京 🏛".repeat(2_000);
        assertThat(texts(saved(extension, document(extension, text), UTF_8))).containsExactly(text);
        for (Charset encoding : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            assertThat(texts(saved(extension, "\uFEFF" + document(extension, text), encoding)))
                    .containsExactly(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "nt", "nq", "trig", "jsonld", "jsonl"})
    void aByteThatIsNotUtf8IsRefusedWithItsPlace(String extension) throws IOException {
        for (int before : List.of(0, 20_000)) {
            List<Path> file = saved(extension, document(extension, "x".repeat(before) + "Société"), ISO_8859_1);
            assertThat(problemsOf(() -> RdfFiles.read(file)))
                    .extracting(found ->
                            found.position().line() + ":" + found.position().character() + " " + found.code())
                    .containsExactly("2:" + (31 + before) + " bad-encoding");
        }
    }

    @Test
    void xmlIsReadInTheEncodingThatItDeclares() throws IOException {
        assertThat(texts(saved("rdf", """
                        <?xml version="1.0" encoding="ISO-8859-1"?>
                        <RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><Description><value>Société</value></Description></RDF>
                        """, ISO_8859_1))).containsExactly("Société");
    }
}
