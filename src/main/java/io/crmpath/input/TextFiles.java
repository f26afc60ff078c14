package io.crmpath.input;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.FileFailure;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Limit;
import io.crmpath.diagnostic.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a small text file whole, in whichever encoding it was saved. */
@Internal
public final class TextFiles {
    private TextFiles() {}

    public static List<String> lines(Path file, Consumer<Diagnostic> listener) {
        Reading reading = new Reading(file.toString(), ReadOptions.DETECT, name -> false, listener);
        try (InputStream in = Files.newInputStream(file);
                TextSource text = new TextSource(new Decoder(in, null), reading)) {
            List<String> lines = new ArrayList<>();
            long size = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.add(line);
                size += line.length() + 1;
                Limit.PAGE.check(size);
            }
            return lines;
        } catch (Refusal limit) {
            throw limit.fatalAt(reading.at(0));
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
