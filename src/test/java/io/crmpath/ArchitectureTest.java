package io.crmpath;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.crmpath.testing.Fixtures;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The packages as docs/architecture.md lists them, in the order in which data flows. */
    private static final List<String> STAGES = Pattern.compile("(?m)^\\| \\**`\\.?([a-z.]*)`\\** \\|")
            .matcher(Fixtures.read(Path.of("docs/architecture.md")))
            .results()
            .map(row -> row.group(1).replace("io.crmpath", ""))
            .toList();

    /** The packages that it lists in bold. */
    static final List<String> API_PACKAGES = List.of(packages(Pattern.compile("(?m)^\\| \\*\\*`([a-z.]*)`\\*\\* \\|")
            .matcher(Fixtures.read(Path.of("docs/architecture.md")))
            .results()
            .map(row -> row.group(1).replace("io.crmpath", ""))
            .toList()));

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.crmpath");

    private static String[] packages(List<String> stages) {
        return stages.stream()
                .map(stage -> stage.isEmpty() ? "io.crmpath" : "io.crmpath." + stage)
                .toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
                .containsExactlyInAnyOrder(packages(STAGES));
    }

    @Test
    void theModuleExportsTheBoldPackagesAndProvidesWhatTheClassPathDoes() throws URISyntaxException {
        Path classes = Path.of(
                Mapper.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ModuleDescriptor module =
                ModuleFinder.of(classes).find("io.crmpath").orElseThrow().descriptor();

        assertThat(module.exports())
                .noneMatch(ModuleDescriptor.Exports::isQualified)
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(API_PACKAGES);
        assertThat(module.provides())
                .singleElement()
                .satisfies(service -> assertThat(classes.resolve("META-INF/services/" + service.service()))
                        .hasContent(String.join("\n", service.providers())));
    }

    @Test
    void aStageUsesOnlyThoseBeforeIt() {
        for (int i = 1; i < STAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(STAGES.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(STAGES.subList(i, i + 1)))
                    .check(CLASSES);
        }
        slices().matching("io.crmpath.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheCommandNeedsTheOptionalLibrariesOrPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.crmpath.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }

    @Test
    void eachHeavyOptionalLibraryStaysInOneClassForEachFeature() {
        Map.of(
                        "org.jsoup..",
                        "HtmlPage|HtmlText",
                        "com.anyascii..",
                        "WordPool",
                        "org.eclipse..",
                        "SvgPicture",
                        "org.dhatim.fastexcel",
                        "WorkbookTemplate",
                        "org.apache.poi..",
                        "XlsWorkbook")
                .forEach((library, user) -> noClasses()
                        .that()
                        .haveNameNotMatching(".*\\.(" + user + ")(\\$.*)?")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(CLASSES));
    }

    @Test
    void theEngineKnowsNoFieldId() {
        List<String> ids = Models.bundledNames().stream()
                .flatMap(name -> Models.bundled(name).fields().stream())
                .flatMap(field -> field.id().stream())
                .map(id -> '"' + id + '"')
                .toList();
        for (Path source : Fixtures.list(Path.of("src/main/java"), ".java")) {
            assertThat(Fixtures.read(source)).as("%s", source).doesNotContain(ids);
        }
    }
}
