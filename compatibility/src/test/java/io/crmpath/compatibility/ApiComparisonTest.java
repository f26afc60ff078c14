package io.crmpath.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes a small library, to show what the comparison refuses and what it lets pass. */
class ApiComparisonTest {
    private static final Map<String, String> SOURCES = Map.of(
            "module-info.java",
            "module lib { exports api; exports marked; }",
            "io/crmpath/diagnostic/Internal.java",
            """
            package io.crmpath.diagnostic;
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Internal {}""",
            "api/Door.java",
            """
            package api;
            import io.crmpath.diagnostic.Internal;
            import java.util.List;
            public class Door implements Cloneable {
                public static final Object FRONT = null;
                public Door(int width) {}
                @Internal public Door(String wood) {}
                public void open() {}
                public List<String> keys() { return null; }
                public void paint(List<Integer> colours) {}
                @Internal public void oil() {}
                public interface Bell { void ring(); }
                public enum Side { LEFT, RIGHT }
                @Internal public static class Hinge { public static class Pin { public void pull() {} } }
            }""",
            "marked/package-info.java",
            "@io.crmpath.diagnostic.Internal package marked;",
            "marked/Saw.java",
            "package marked; public class Saw { public void cut() {} }",
            "hidden/Nail.java",
            "package hidden; public class Nail { public void bend() {} }");

    @TempDir
    Path folder;

    private Path jar(String name, UnaryOperator<String> change) throws IOException {
        Path sources = folder.resolve(name);
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            Path file = sources.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, change.apply(source.getValue()));
        }
        Path classes = folder.resolve(name + "-classes");
        Javac.compile(Javac.sources(sources), classes, classes);
        Path jar = folder.resolve(name + ".jar");
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }

    private List<String> breaks(UnaryOperator<String> change) throws Exception {
        assertThat(SOURCES.values()).anyMatch(source -> !change.apply(source).equals(source));
        Path released = jar("released", UnaryOperator.identity());
        Path later = jar("later", change);
        return new ApiComparison(released, released, later, later).breaks();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void open() {}  | ''                                  | api.Door.open(): METHOD_REMOVED
            public void open()     | void open()                         | api.Door.open(): METHOD_LESS_ACCESSIBLE
            public void open()     | @Internal public static void open() | api.Door.open(): METHOD_NOW_STATIC
            void open() {}         | int open() { return 0; }            | api.Door.open(): METHOD_RETURN_TYPE_CHANGED
            void open()            | void open() throws Exception        | api.Door.open(): METHOD_NOW_THROWS_CHECKED_EXCEPTION
            List<String>           | List<Long>                          | api.Door.keys(): METHOD_RETURN_TYPE_GENERICS_CHANGED
            List<Integer>          | List<Long>                          | api.Door.paint(java.util.List): METHOD_PARAMETER_GENERICS_CHANGED
            int width              | long width                          | api.Door(int): CONSTRUCTOR_REMOVED
            FRONT                  | BACK                                | api.Door.FRONT: FIELD_REMOVED
            LEFT, RIGHT            | LEFT                                | api.Door$Side.RIGHT: FIELD_REMOVED
            void ring();           | void ring(); void mute();           | api.Door$Bell.mute(): METHOD_ADDED_TO_INTERFACE
            interface Bell         | interface Gong                      | api.Door$Bell: CLASS_REMOVED
            public class Door      | public final class Door             | api.Door: CLASS_NOW_NOT_EXTENDABLE
            public class Door      | class Door                          | api.Door: CLASS_NO_LONGER_PUBLIC
            implements Cloneable   | ''                                  | api.Door: INTERFACE_REMOVED
            exports api;           | ''                                  | api.Door: PACKAGE_NOT_EXPORTED
            """)
    void aBrokenPromiseIsFound(String text, String replacement, String found) throws Exception {
        assertThat(breaks(source -> source.replace(text, replacement))).contains(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Internal public void oil() {} | ''
            String wood                    | char wood
            Hinge                          | Joint
            pull                           | push
            cut                            | rip
            exports marked;                | ''
            bend                           | snap
            public void open() {}          | public void open() {} public void shut() {}
            void ring();                   | void ring(); default void mute() {}
            LEFT, RIGHT                    | LEFT, RIGHT, TOP
            """)
    void whatWasNotPromisedMayChangeAndMoreMayBeAdded(String text, String replacement) throws Exception {
        assertThat(breaks(source -> source.replace(text, replacement))).isEmpty();
    }

    @Test
    void theMarkItselfMayGo() throws Exception {
        assertThat(breaks(source -> source.contains("@interface")
                        ? ""
                        : source.replaceAll("@[\\w.]*Internal|import [\\w.]*Internal;", "")))
                .isEmpty();
    }
}
