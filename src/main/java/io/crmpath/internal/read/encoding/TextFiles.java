package io.crmpath.internal.read.encoding;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.io.Gzip;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.read.InputForm;
import io.crmpath.internal.read.ReadContext;
import io.crmpath.internal.read.ReadRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads a small text file whole, in whichever encoding it was saved. */
public final class TextFiles {
    private TextFiles() {}

    public static List<String> lines(Path file, Consumer<Diagnostic> listener) {
        ReadContext context =
                new ReadContext(FileNames.of(file), "", InputForm.FILE, ReadRequest.of(name -> false), listener);
        try (InputStream in = Files.newInputStream(file);
                DecodedText text = new DecodedText(new Decoder(Gzip.decompressIfGzip(in), null), context)) {
            List<String> lines = new ArrayList<>();
            long size = 0;
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.add(line);
                size += line.length() + 1;
                Limit.PAGE.check(size);
            }
            return lines;
        } catch (UnlocatedProblem limit) {
            throw limit.fatalAt(context.at(0));
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
