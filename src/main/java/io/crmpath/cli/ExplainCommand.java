package io.crmpath.cli;

import io.crmpath.internal.base.problem.CodeCatalog;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Explains the code of an error, warning or notice.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath explain ambiguous-date")
final class ExplainCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "CODE",
            completionCandidates = Codes.class,
            description = "The code, as a message gives it. Without one, all codes are listed.")
    @Nullable
    String code;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.print(code == null ? CodeCatalog.overview() : CodeCatalog.explanation(CodeCatalog.named(code)));
    }

    static final class Codes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return CodeCatalog.names().iterator();
        }
    }
}
