package io.crmpath;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.crmpath.facade.Internal;
import io.crmpath.testing.Fixtures;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pins the API. A line may be added to api.txt; removing or changing one breaks programs written against a release. */
class PublicApiTest {
    private static final Path PINNED = Path.of("src/test/resources/api.txt");

    static List<Class<?>> types(boolean api) {
        return ArchitectureTest.CLASSES.stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(type -> isApi(type) == api)
                .toList();
    }

    private static boolean isApi(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && ArchitectureTest.API_PACKAGES.contains(type.getPackageName())
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static List<String> signatures() {
        return types(true).stream()
                .flatMap(type -> Stream.concat(
                        Stream.<Executable>concat(
                                        Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getConstructors()))
                                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                                .filter(member -> !member.isAnnotationPresent(Internal.class))
                                .filter(member -> !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                                        .contains(member.getName()))
                                .map(Executable::toGenericString),
                        Arrays.stream(type.getFields()).map(field -> field.toGenericString())))
                .map(line -> line.replaceAll("public |java\\.(lang|util)\\.|io\\.crmpath\\.", ""))
                .sorted()
                .toList();
    }

    @Test
    void isAsPinned() {
        Fixtures.write(Path.of("target"), "api.txt", String.join("\n", signatures()) + "\n");
        assertThat(signatures())
                .as("the API; target/api.txt has it as it is now")
                .containsExactlyInAnyOrderElementsOf(
                        Fixtures.read(PINNED).lines().toList());
    }

    @Test
    void mentionsNoInternalType() {
        List<String> signatures = signatures();
        for (Class<?> internal : types(false)) {
            Pattern name = Pattern.compile(
                    "(?<![\\w.])" + Pattern.quote(internal.getName().replace("io.crmpath.", "")) + "(?![\\w$])");
            assertThat(signatures).noneMatch(line -> name.matcher(line).find());
        }
    }

    @Test
    void inheritsNoPublicMemberFromAnInternalType() {
        assertThat(types(true))
                .flatMap(type -> List.of(type.getMethods()))
                .noneMatch(method -> method.getDeclaringClass().getPackageName().startsWith("io.crmpath.internal"));
    }

    /** So no program can call it by mistake. */
    @Test
    void anInternalConstructorTakesAnInternalType() {
        assertThat(types(true).stream()
                        .flatMap(type -> Arrays.stream(type.getConstructors()))
                        .filter(constructor -> constructor.isAnnotationPresent(Internal.class)))
                .isNotEmpty()
                .allMatch(constructor -> Arrays.stream(constructor.getParameterTypes())
                        .anyMatch(parameter -> parameter.getPackageName().startsWith("io.crmpath.internal")));
    }

    /** Java derives the number from the class's members unless it is declared, and objects that 0.2.0 serialised must still load. */
    @Test
    void serialisedFormsKeepTheirVersions() {
        assertThat(types(true).stream()
                        .filter(type -> Serializable.class.isAssignableFrom(type) && !type.isEnum() && !type.isRecord())
                        .map(type -> type.getSimpleName() + " "
                                + ObjectStreamClass.lookup(type).getSerialVersionUID()))
                .containsExactlyInAnyOrder(
                        "Report -503363904962824816",
                        "ConversionException 6533599416925714866",
                        "CrmPathException -2496462248477265994",
                        "UnreadableRecordException -8545600826320363534");
    }
}
