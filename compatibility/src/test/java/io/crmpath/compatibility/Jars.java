package io.crmpath.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;

/** Loads the jars of each build apart from the others and from the tests, so that one JVM can run all builds. */
final class Jars {
    private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private Jars() {}

    /** The class loader for this class path, which is created once. */
    static ClassLoader loader(Path... classPath) {
        return LOADERS.computeIfAbsent(
                List.of(classPath),
                jars -> new URLClassLoader(
                        jars.stream().map(Jars::url).toArray(URL[]::new), ClassLoader.getPlatformClassLoader()));
    }

    /** Sets the context class loader during a call, since libraries look for their services there. */
    static <T> T call(ClassLoader loader, Callable<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return call.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
