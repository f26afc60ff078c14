package io.crmpath.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the command of a build in this JVM. {@code Main.main} would exit, so this calls the method behind it, {@code
 * Main.run(Terminal, String...)}, by reflection.
 */
final class Command {
    /** The standard output and the standard error. */
    record Result(String out, String err) {}

    private Command() {}

    static Result run(Build build, Object... arguments) {
        String[] line = words(List.of(arguments)).toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        ClassLoader loader = Jars.loader(build.command());
        Object status = Jars.call(loader, () -> {
            Class<?> terminal = loader.loadClass("io.crmpath.cli.Terminal");
            Constructor<?> newTerminal = terminal.getDeclaredConstructor(
                    InputStream.class, OutputStream.class, PrintWriter.class, boolean.class, boolean.class);
            Method run = loader.loadClass("io.crmpath.cli.Main").getDeclaredMethod("run", terminal, String[].class);
            newTerminal.setAccessible(true);
            run.setAccessible(true);
            return run.invoke(
                    null,
                    newTerminal.newInstance(InputStream.nullInputStream(), out, new PrintWriter(err), false, false),
                    line);
        });
        assertThat(status)
                .as("the exit status of %s for %s%n%s", build, String.join(" ", line), err)
                .isEqualTo(0);
        return new Result(out.toString(UTF_8), err.toString());
    }

    private static Stream<String> words(Object argument) {
        return argument instanceof List<?> list
                ? list.stream().flatMap(Command::words)
                : Stream.of(argument.toString());
    }
}
