package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Recovers non-ASCII command-line arguments. Under {@code LC_ALL=C}, Java replaces every non-ASCII character before
 * crmpath sees it.
 */
final class Arguments {
    private static final char REPLACEMENT_CHARACTER = '\uFFFD';

    private Arguments() {}

    /**
     * Decodes the garbled arguments again as UTF-8, from their raw bytes in {@code /proc/self/cmdline}.
     *
     * @throws UnlocatedProblem if that is not possible, or if the working directory's name is garbled too
     */
    static String[] decoded(String[] given) {
        if (System.getProperty("user.dir").indexOf(REPLACEMENT_CHARACTER) >= 0) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING,
                    "Java cannot use the working directory's name in this locale",
                    "set LC_ALL=C.UTF-8, as bin/crmpath does");
        }
        if (Arrays.stream(given).allMatch(argument -> argument.indexOf(REPLACEMENT_CHARACTER) < 0)) {
            return given;
        }
        List<byte[]> raw = rawArguments();
        String[] decoded = given.clone();
        for (int i = 0; i < given.length; i++) {
            int index = raw.size() - given.length + i;
            if (given[i].indexOf(REPLACEMENT_CHARACTER) >= 0) {
                decoded[i] = recovered(given[i], index < 0 ? new byte[0] : raw.get(index));
            }
        }
        return decoded;
    }

    private static String recovered(String garbled, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        boolean same = garbled.equals(text) || garbled.equals(new String(bytes, StandardCharsets.US_ASCII));
        if (!same || !Arrays.equals(text.getBytes(UTF_8), bytes)) {
            throw new UnlocatedProblem(
                    Code.BAD_ENCODING,
                    "the argument " + quote(garbled) + " cannot be read in this locale",
                    "type it as UTF-8, and set LC_ALL=C.UTF-8");
        }
        return text;
    }

    private static List<byte[]> rawArguments() {
        try {
            String all = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1);
            return Arrays.stream(all.replaceFirst("\0\\z", "").split("\0", -1))
                    .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                    .toList();
        } catch (IOException notLinux) {
            return List.of();
        }
    }
}
