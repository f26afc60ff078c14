package io.crmpath.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A user's program, which is compiled once and then runs on the library of any build. */
record Program(Path classes, Path resources) {

    /** Compiles a Maven source folder, such as src/main, for the class path. That must succeed. */
    static Program compile(Path sources, Build release, Path classes) throws IOException {
        List<Path> files = Javac.sources(sources.resolve("java")).stream()
                .filter(file -> !file.endsWith("module-info.java"))
                .toList();
        Javac.compile(files, release.command(), classes);
        return new Program(classes, sources.resolve("resources"));
    }

    /** Runs a main class in this JVM, and returns its standard output. Not thread-safe. */
    String run(Build build, String mainClass, Object... arguments) throws IOException {
        String[] line = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream previous = System.out;
        System.setOut(new PrintStream(out, true, UTF_8));
        // The library's jar comes first, so the command's jar supplies only the dependencies.
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {Jars.url(classes), Jars.url(resources)}, Jars.loader(build.library(), build.command()))) {
            Jars.call(
                    loader,
                    () -> loader.loadClass(mainClass)
                            .getMethod("main", String[].class)
                            .invoke(null, (Object) line));
        } finally {
            System.setOut(previous);
        }
        return out.toString(UTF_8);
    }
}
