package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.DraftFolder;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.OutputFiles;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The three standard streams. Data goes to the output, and everything else to the error stream.
 *
 * @param outIsTerminal whether the output goes to a terminal
 * @param errIsTerminal whether the error stream does
 */
record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean outIsTerminal, boolean errIsTerminal) {

    /** Something that a command produces. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Terminal system() {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, isTerminal(1), isTerminal(2));
    }

    /**
     * Java cannot test whether a single stream is a terminal. The launcher passes the answer as a system property, and
     * Linux shows it under /proc.
     */
    private static boolean isTerminal(int descriptor) {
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
    void writeOutput(Content content, @Nullable Path file) {
        try (OutputFiles files = new OutputFiles(true)) {
            content.writeTo(isStandardOutput(file) ? out : files.file(requireNonNull(file)).stream());
            out.flush();
            files.commit();
        } catch (IOException e) {
            throw FileFailure.writing(file == null ? "the output" : FileNames.of(file), e);
        }
    }

    /** Writes files into a folder, without overwriting any file that the command has read. */
    static void writeOutput(Map<String, byte[]> contents, Path folder, List<Path> protectedPaths) {
        try (OutputFiles files = new OutputFiles(true)) {
            DraftFolder draft = files.folder(folder, protectedPaths);
            for (Map.Entry<String, byte[]> file : contents.entrySet()) {
                try (OutputStream stream = draft.create(file.getKey())) {
                    stream.write(file.getValue());
                }
            }
            files.commit();
        } catch (IOException e) {
            throw FileFailure.writing(FileNames.of(folder), e);
        }
    }

    void report(Diagnostic problem) {
        err.println(Remedy.forCommand(problem));
    }

    /** Prints a problem with an argument, which has no position. */
    void report(UnlocatedProblem problem) {
        err.println("error " + problem.code() + ": " + problem.problem() + "\n  hint: "
                + Remedy.forCommand(problem.hint()));
    }

    /** Warns that an output file's extension does not match its format. */
    void warnAboutExtension(@Nullable Path file, String written, String hint) {
        if (!isStandardOutput(file)) {
            FileNames.extensionWarning(requireNonNull(file), written, hint).ifPresent(this::report);
        }
    }

    /** Prints a command's findings and their count, and returns the exit status. */
    int printFindings(List<Diagnostic> findings) {
        return printFindings(findings::forEach);
    }

    /** As {@link #printFindings(List)}, but prints each finding as it is produced. */
    int printFindings(Consumer<Consumer<Diagnostic>> findings) {
        Map<Boolean, Long> byError = new HashMap<>();
        findings.accept(finding -> {
            report(finding);
            byError.merge(finding.isError(), 1L, Long::sum);
        });
        err.println(MessageText.count(byError.getOrDefault(true, 0L), "error") + ", "
                + MessageText.count(byError.getOrDefault(false, 0L), "warning"));
        return byError.containsKey(true) ? Main.FAULTY : Main.DONE;
    }

    void print(List<String> lines) {
        writeOutput(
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

    /** Prints the problems. One that many rows share is printed once, with its count and the first rows. */
    void printProblems(Report report) {
        for (Report.ProblemGroup group : report.problemGroups()) {
            // Each table has unused columns of its own.
            if (group.count() <= 3 || group.examples().get(0).is(Code.UNUSED_COLUMNS)) {
                group.examples().forEach(this::report);
                if (group.count() > group.examples().size()) {
                    err.println("  and "
                            + MessageText.count(group.count() - group.examples().size(), "more notice")
                            + " like these");
                }
                continue;
            }
            Diagnostic first = group.examples().get(0);
            boolean inOneFile = group.examples().stream()
                    .allMatch(problem ->
                            problem.position().file().equals(first.position().file()));
            String rows = group.examples().stream()
                    .map(problem -> (inOneFile
                                    ? Long.toString(problem.position().line())
                                    : Position.of(
                                            problem.position().file(),
                                            problem.position().line(),
                                            0))
                            + (problem.value() == null ? "" : " (" + displayValue(problem.value()) + ")"))
                    .collect(joining(", "));
            err.println(Remedy.forCommand(first) + "\n  "
                    + MessageText.count(group.count(), first.severity().toString()) + " like this, first "
                    + (inOneFile ? "on rows " : "in ") + rows);
        }
    }

    static boolean isStandardOutput(@Nullable Path file) {
        return file == null || file.toString().equals("-") || file.toString().equals("/dev/stdout");
    }

    /** Quotes a value for display, unless it is JSON. */
    private static String displayValue(String value) {
        String quoted = quote(value);
        return value.startsWith("[\"") || value.startsWith("{\"") ? quoted.substring(1, quoted.length() - 1) : quoted;
    }
}
