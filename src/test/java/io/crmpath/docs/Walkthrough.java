package io.crmpath.docs;

import static io.crmpath.testing.Fixtures.read;
import static io.crmpath.testing.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.cli.Run;
import io.crmpath.docs.Page.Block;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * Follows a page as a reader would: saves its inputs, runs its commands, and compares what it shows with the results. The page's
 * {@code out/} is a temporary folder. An HTML comment on the line before a block says what the block is:
 *
 * <ul>
 *   <li>{@code save: out/NAME}: a file that the reader saves.
 *   <li>{@code save-end: out/NAME}: the new end of a YAML file, from the line that has the block's first key.
 *   <li>{@code file: PATH}: an {@linkplain Excerpts excerpt} of a file in the repository or under {@code out/}.
 *   <li>{@code stdout}, {@code stderr}: an excerpt of what the last command printed.
 *   <li>{@code fails}: a {@code sh} block whose last command exits with 1. All other commands must exit with 0.
 *   <li>{@code illustration}: a block that is not checked, such as a diagram.
 *   <li>{@code replace: out/NAME OLD NEW}, with no block: an edit that the prose asks for.
 * </ul>
 *
 * <p>Only {@code sh}, {@code java} and {@code yaml} blocks need no marker. Of a {@code sh} block, the lines that start with
 * {@code bin/crmpath} run. The {@code java} blocks run last, as one method.
 */
final class Walkthrough {
    private static final String COMMAND = "bin/crmpath ";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path folder;
    private Run lastCommand;

    private Walkthrough(Path folder) {
        this.folder = folder;
    }

    /** A message for each block that is wrong. */
    static List<String> problems(Page page, Path folder) throws IOException, ReflectiveOperationException {
        Walkthrough reader = new Walkthrough(folder);
        List<String> problems = new ArrayList<>();
        for (Block block : page.blocks()) {
            try {
                reader.follow(block);
            } catch (AssertionError | RuntimeException e) {
                problems.add(page.name() + ":" + block.line() + ": " + e.getMessage());
            }
        }
        if (problems.isEmpty() && !page.texts("java").isEmpty()) {
            JavaSamples.run(reader.redirected(String.join("", page.texts("java"))), folder);
        }
        return problems;
    }

    private void follow(Block block) {
        if (block.language().isEmpty() && !block.marker().equals("replace")) {
            throw new AssertionError("no block follows this marker");
        }
        switch (block.marker()) {
            case "" -> followUnmarked(block);
            case "fails" -> run(block, 1);
            case "save" -> save(block.argument(), block.text());
            case "save-end" -> saveEnd(block.argument(), block.text());
            case "replace" -> replace(block.argument().split(" +", 3));
            case "file" -> compare(block, read(file(block.argument())));
            case "stdout" -> compare(block, lastCommand().out());
            case "stderr" -> compare(block, lastCommand().err());
            case "illustration" -> {}
            default -> throw new AssertionError("unknown marker " + block.marker());
        }
    }

    private void followUnmarked(Block block) {
        if (block.language().equals("sh")) {
            run(block, 0);
        } else if (!block.language().matches("yaml|java( .*)?")) {
            throw new AssertionError("this block needs a marker that says where it comes from: see Walkthrough");
        }
    }

    private void run(Block block, int lastStatus) {
        List<String> lines = block.text().replace("\\\n", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceFirst(" +#.*", "");
            lastCommand = line.startsWith(COMMAND) ? Run.of(redirected(line).substring(COMMAND.length())) : null;
            int status = i == lines.size() - 1 ? lastStatus : 0;
            if (lastCommand != null || status != 0) {
                assertThat(lastCommand().status())
                        .as("the exit status of %s%n%s", line, lastCommand.err())
                        .isEqualTo(status);
            }
        }
    }

    private Run lastCommand() {
        assertThat(lastCommand)
                .withFailMessage("the last command does not start with %s, so it was not run", COMMAND)
                .isNotNull();
        return lastCommand;
    }

    private void save(String name, String text) {
        assertThat(name).startsWith("out/");
        write(folder, name, text);
    }

    private void saveEnd(String name, String text) {
        String old = read(file(name));
        String firstKey = "\n" + text.substring(0, text.indexOf(':') + 1);
        assertThat(old).contains(firstKey);
        save(name, old.substring(0, old.indexOf(firstKey) + 1) + text);
    }

    private void replace(String[] nameOldNew) {
        String text = read(file(nameOldNew[0]));
        assertThat(text).contains(nameOldNew[1]);
        save(nameOldNew[0], text.replace(nameOldNew[1], nameOldNew[2]));
    }

    private void compare(Block block, String real) {
        String asSeen = real.replace(folder + "/", "").replace(BYTE_ORDER_MARK, "");
        Excerpts.check(block.language(), block.text(), block.argument(), asSeen);
    }

    private Path file(String name) {
        return name.startsWith("out/") ? folder.resolve(name) : Path.of(name);
    }

    private String redirected(String code) {
        return code.replaceAll("(?<=[ \"'=])out/", Matcher.quoteReplacement(folder + "/out/"));
    }
}
