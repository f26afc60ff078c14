package io.crmpath.run;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.output.RowText;
import io.crmpath.output.SafeFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the report as JSON. The problems come first, since they are written as they are found. */
final class ReportFile implements AutoCloseable {
    private final SafeFile file;
    private boolean empty = true;

    ReportFile(Path path) {
        file = new SafeFile(path);
        file.write("{\"format\":1,\"problems\":[");
    }

    void add(Diagnostic problem) {
        Position position = problem.position();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("severity", problem.severity().toString());
        members.put("code", problem.code());
        members.put("file", position.file());
        members.put("row", position.line() == 0 ? null : position.line());
        members.put("column", position.column());
        members.put("record", position.recordId());
        members.put("value", problem.value());
        members.put("message", problem.message());
        members.put("hint", problem.hint());
        file.write((empty ? "\n" : ",\n") + RowText.json(members));
        empty = false;
    }

    void commit(Report report, boolean succeeded) {
        file.write(String.format(
                Locale.ROOT,
                "\n],\"succeeded\":%b,\"read\":%d,\"written\":%d,\"rejected\":%d,\"filtered\":%d,\"triples\":%d}\n",
                succeeded,
                report.read(),
                report.written(),
                report.rejected(),
                report.filtered(),
                report.triples()));
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
