package io.crmpath.cli;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Code;
import io.crmpath.extract.Extraction;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the RDF that {@code extract}, {@code validate} and {@code count} take. */
final class GraphOptions {
    @Option(
            names = "--model",
            completionCandidates = ModelArgument.Names.class,
            paramLabel = "M",
            required = true,
            description = ModelArgument.HELP)
    String model = "";

    @Parameters(
            arity = "1..*",
            paramLabel = "RDF",
            description =
                    "RDF files in any syntax, Linked Art documents, or folders of them; - reads Turtle, TriG or N-Triples from standard input.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--exact-class", description = "Ignore nodes that have only a subclass of the model's root class.")
    boolean exactClass;

    @Option(
            names = "--context",
            paramLabel = "URL=FILE",
            description = "Read the JSON-LD context with this URL from a file. May be repeated.")
    List<String> contexts = new ArrayList<>();

    /** Splits each argument at its last equals sign, because a URL may contain one. */
    Map<String, Path> contextFiles() {
        Map<String, Path> byUrl = new HashMap<>();
        for (String context : contexts) {
            int sign = context.lastIndexOf('=');
            if (sign <= 0) {
                throw new UnlocatedProblem(
                        Code.WRONG_USAGE, "--context " + quote(context) + " names no file", "write it as URL=FILE");
            }
            byUrl.put(context.substring(0, sign), FileNames.path(context.substring(sign + 1)));
        }
        return byUrl;
    }

    ReferenceModel model() {
        return ModelArgument.load(model);
    }

    /** The files, with a progress bar if standard error is a terminal. */
    RdfFiles rdf(Terminal terminal, ProgressDisplay progress) {
        Path standard = Path.of("-");
        RdfFiles named = RdfFiles.of(
                files.stream().filter(file -> !file.equals(standard)).toList(), contextFiles());
        RdfFiles all = files.contains(standard) ? named.and(terminal.in(), "stdin") : named;
        return terminal.errIsTerminal() ? all.onProgress(progress) : all;
    }

    Extraction extract(Extractor extractor, Terminal terminal) {
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            return (exactClass ? extractor.exactClass() : extractor).extract(rdf(terminal, progress));
        }
    }

    /** Prints an extraction's warnings, its record count and the triples that no field accounts for. */
    static void printSummary(Extraction extraction, ReferenceModel model, Terminal terminal) {
        extraction.warnings().forEach(terminal::report);
        terminal.err()
                .println(MessageText.count(extraction.records().size(), "record") + "; "
                        + MessageText.count(extraction.unaccountedTriples(), "triple") + " that no field accounts for");
        PrefixMap prefixes = PrefixMapFactory.createForOutput(model.prefixes());
        extraction.unaccountedByProperty().entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(10)
                .forEach(left -> terminal.err()
                        .println("  " + left.getValue() + " "
                                + requireNonNullElse(prefixes.abbreviate(left.getKey()), quote(left.getKey()))));
    }
}
