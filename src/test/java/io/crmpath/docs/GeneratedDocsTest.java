package io.crmpath.docs;

import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Models;
import io.crmpath.generate.Generator;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The generated files under docs/ are current. bin/make-docs runs this test with a property that has it write them first. */
class GeneratedDocsTest {
    private static final Path DOCS = Path.of("docs");

    private static void assertCurrent(String name, String text) {
        if (Boolean.getBoolean("crmpath.writeDocs")) {
            write(DOCS, name, text);
        }
        assertThat(read(DOCS.resolve(name)))
                .as("docs/%s is stale: run bin/make-docs", name)
                .isEqualTo(text);
    }

    @Test
    void modelPages() {
        for (String name : Models.bundledNames()) {
            assertCurrent(
                    "models/" + name + ".md", Generator.of(Models.bundled(name)).markdown());
        }
        assertThat(list(DOCS.resolve("models"), ".md")).hasSameSizeAs(Models.bundledNames());
    }

    @Test
    void codesPage() {
        assertCurrent("codes.md", CodesPage.markdown());
    }

    @Test
    void errataPage() {
        assertCurrent("errata.md", ErrataPage.markdown());
    }

    @Test
    void mappingSchema() throws IOException {
        String name = "schemas/mapping.schema.json";
        assertCurrent(name, Schemas.withOptions(read(DOCS.resolve(name))));
    }

    @Test
    void modelSchema() throws IOException {
        String name = "schemas/model.schema.json";
        assertCurrent(name, Schemas.withValueTypes(read(DOCS.resolve(name))));
    }
}
