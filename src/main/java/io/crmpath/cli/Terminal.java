package io.crmpath.cli;

import static io.crmpath.diagnostic.Words.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Words;
import io.crmpath.output.SafeFile;
import io.crmpath.run.Report;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams. Data goes to the output, and everything else to the error stream.
 *
 * @param outOnScreen whether the output goes to a terminal
 * @param errOnScreen whether the error stream does
 */
record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean outOnScreen, boolean errOnScreen) {

    /** Something that a command produces. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Terminal system() {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, isScreen(1), isScreen(2));
    }

    /** Java cannot tell this of a single stream. The launcher passes it on, and Linux shows it under /proc. */
    private static boolean isScreen(int descriptor) {
        String screens = System.getProperty("crmpath.screens");
        if (screens != null) {
            return screens.contains(Integer.toString(descriptor));
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** Writes a command's result to a file, or to standard output if there is none. */
    void deliver(Content content, @Nullable Path file) {
        try (SafeFile safe = isStandard(file) ? null : new SafeFile(requireNonNull(file))) {
            content.writeTo(safe == null ? out : safe.stream());
            out.flush();
            if (safe != null) {
                safe.commit();
            }
        } catch (IOException e) {
            throw FileFailure.writing(requireNonNullElse(file, "the output"), e);
        }
    }

    /** Prints a command's findings and their count, and gives the exit status. */
    int printFindings(List<Diagnostic> findings) {
        findings.forEach(err::println);
        long errors = findings.stream().filter(Diagnostic::isError).count();
        err.println(Words.count(errors, "error") + ", " + Words.count(findings.size() - errors, "warning"));
        return errors == 0 ? Main.DONE : Main.FAULTY;
    }

    void print(List<String> lines) {
        deliver(
                stream -> stream.write(lines.stream()
                        .map(line -> line + "\n")
                        .collect(joining())
                        .getBytes(UTF_8)),
                null);
    }

    /** Prints rows with their columns lined up. */
    void printTable(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        print(rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i).replaceAll("\\p{Cc}", " ")
                                + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(joining("  "))
                        .stripTrailing())
                .toList());
    }

    /** Prints a fault that many rows share once, with its count and the first rows. */
    void printProblems(Report report) {
        for (Report.ProblemGroup group : report.problemGroups()) {
            if (group.count() <= 3) {
                group.examples().forEach(err::println);
                continue;
            }
            Diagnostic first = group.examples().get(0);
            String rows = group.examples().stream()
                    .map(problem -> problem.position().line()
                            + (problem.value() == null ? "" : " (" + quote(problem.value()) + ")"))
                    .collect(joining(", "));
            err.println(first + "\n  "
                    + Words.count(group.count(), first.severity().toString()) + " like this, first on rows " + rows);
        }
    }

    static boolean isStandard(@Nullable Path file) {
        return file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout");
    }
}
