package io.crmpath;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.crmpath.file.FileSource;
import io.crmpath.testing.Fixtures;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The rooms in the order of docs/architecture.md, each with the folders that the page lists for it. */
    private static final Map<String, List<String>> ROOMS = new LinkedHashMap<>();

    /** The exported packages, which that page lists in bold. */
    static final List<String> API_PACKAGES;

    static {
        String page = Fixtures.read(Path.of("docs/architecture.md"));
        Pattern.compile("(?m)^\\| `([a-z]+)` \\|[^|]*\\|([^|]*)\\|")
                .matcher(page)
                .results()
                .forEach(row -> ROOMS.put(row.group(1), matches("`([a-z]+)`", row.group(2))));
        API_PACKAGES = matches("\\*\\*`([a-z.]+)`\\*\\*", page).stream()
                .map(name -> name.equals("io.crmpath") ? name : "io.crmpath." + name)
                .toList();
    }

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.crmpath");

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> foldersIn(String room) {
        return CLASSES.getPackage(("io.crmpath.internal." + room).replaceFirst("\\.$", "")).getSubpackages().stream()
                .map(JavaPackage::getRelativeName)
                .toList();
    }

    @Test
    void thePageListsEveryRoomAndFolder() {
        assertThat(foldersIn(""))
                .containsExactlyInAnyOrderElementsOf(ROOMS.keySet())
                .hasSizeLessThanOrEqualTo(12);
        ROOMS.forEach(
                (room, folders) -> assertThat(foldersIn(room)).as(room).containsExactlyInAnyOrderElementsOf(folders));
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(Fixtures.list(Path.of("src/main/java/io"), ".java").stream()
                        .map(Path::getParent)
                        .distinct())
                .allSatisfy(folder -> assertThat(Fixtures.read(folder.resolve("package-info.java")))
                        .startsWith("/**")
                        .contains("@NullMarked"));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    /** The exceptions implement or adapt a public type that also creates them, so they cannot move without a cycle. */
    @Test
    void anExportedPackageHoldsOnlyTheApi() {
        assertThat(CLASSES.stream()
                        .filter(type -> API_PACKAGES.contains(type.getPackageName()) && type.isTopLevelClass())
                        .filter(type -> !type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !type.isAssignableTo(FileSource.class))
                        .map(JavaClass::getSimpleName))
                .containsOnly("package-info", "RecordSourceReader");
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
    void packagesHaveNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aRoomUsesOnlyThoseAboveItEvenThroughTheApi() {
        Map<String, Set<String>> uses = new HashMap<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf()
                .forEach(dependency -> uses.computeIfAbsent(type.getPackageName(), name -> new HashSet<>())
                        .add(dependency.getTargetClass().getBaseComponentType().getPackageName())));
        uses.keySet().stream().filter(name -> floor(name) >= 0).forEach(name -> {
            Set<String> reached = new HashSet<>();
            Deque<String> next = new ArrayDeque<>(List.of(name));
            while (!next.isEmpty()) {
                uses.getOrDefault(next.pop(), Set.of()).stream()
                        .filter(reached::add)
                        .forEach(next::add);
            }
            assertThat(reached)
                    .as("what %s uses", name)
                    .allMatch(used -> floor(used) <= floor(name) && !used.equals("io.crmpath.cli"));
        });
    }

    /** The position of a package's room in the table, or -1 if the package is in none. */
    private static int floor(String packageName) {
        return packageName.startsWith("io.crmpath.internal.")
                ? List.copyOf(ROOMS.keySet()).indexOf(packageName.split("\\.", -1)[3])
                : -1;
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
