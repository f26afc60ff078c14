package io.crmpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;

/** One run of the command, in this process. */
public record Run(int status, String out, String err) {

    public static Run of(String commandLine) {
        return withInput("", commandLine);
    }

    public static Run withInput(String input, String commandLine) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        String[] arguments = Pattern.compile("'([^']*)'|\\S+")
                .matcher(commandLine)
                .results()
                .map(word -> requireNonNullElse(word.group(1), word.group()))
                .toArray(String[]::new);
        int status = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err, true), false, false),
                arguments);
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    /** The standard output of a run that must succeed. */
    public String result() {
        assertThat(status).as(err).isZero();
        return out;
    }
}
