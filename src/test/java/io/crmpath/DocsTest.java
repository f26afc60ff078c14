package io.crmpath;

import static io.crmpath.testing.Fixtures.list;
import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.docs.Page;
import io.crmpath.mapping.Mapping;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the links and the YAML of the README and docs/. ManualTest runs their examples. */
class DocsTest {
    @TempDir
    Path folder;

    /** A block with a marker is left to ManualTest, since it may need the files beside it. */
    @Test
    void wholeModelsAndMappingsLoad() {
        List<String> files = Page.files().stream()
                .flatMap(page -> Page.read(page).blocks().stream())
                .filter(block ->
                        block.language().equals("yaml") && block.marker().isEmpty())
                .map(Page.Block::text)
                .filter(block -> block.startsWith("format:"))
                .toList();
        assertThat(files).isNotEmpty().allSatisfy(text -> {
            Path file = write(folder, "shown.yaml", text);
            assertThat(Models.check(
                            text.contains("\nmodel:") ? Mapping.load(file).model() : Models.load(file)))
                    .isEmpty();
        });
    }

    @Test
    void linksLeadSomewhere() {
        for (Path page : Page.files()) {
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
