package io.crmpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.rdf.JenaStart;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The entry point, and the one place that turns failures into messages and exit statuses. */
@Command(
        name = "crmpath",
        description = "Turns flat records into CIDOC CRM by running published reference models.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%n",
        footer = {
            "To start: crmpath init objects.xlsx --model object",
            "`crmpath COMMAND --help` explains a command. --version gives the version, --debug a stack trace.",
            "Exit status: 0 done, 1 faulty data or model, 2 wrong usage, 3 a file could not be read or written."
        })
public final class Main {
    static final int DONE = 0;
    static final int FAULTY = 1;
    static final int USAGE = 2;
    static final int FILE = 3;
    static final int STOPPED = 130;

    /** In the order of the help: the common ones first. */
    private static final List<String> COMMANDS = List.of(
            "init",
            "map",
            "build",
            "validate",
            "models",
            "fields",
            "explain",
            "match",
            "extract",
            "count",
            "diff",
            "import",
            "check",
            "generate",
            "tables",
            "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of a failure.")
    boolean debug;

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0 && Set.of("map", "build").contains(arguments[0])) {
            JenaStart.defer();
        }
        Terminal terminal = Terminal.system();
        String[] decoded;
        try {
            OptionalLibrary.PICOCLI.require("crmpath");
            OptionalLibrary.PROGRESSBAR.require("crmpath");
            decoded = Arguments.decoded(arguments);
        } catch (CrmPathException e) {
            e.diagnostics().forEach(terminal::report);
            System.exit(USAGE);
            return;
        } catch (UnlocatedProblem e) {
            terminal.report(e);
            System.exit(USAGE);
            return;
        }
        System.exit(run(terminal, decoded));
    }

    static int run(Terminal terminal, String... arguments) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        line.getCommandSpec()
                .version("crmpath "
                        + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(development)"));
        // Picocli is slow to introspect a command, so only the requested one is registered.
        boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("completion");
        for (String name : known ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, terminal));
        }
        layOutHelp(line);
        line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8)))
                .setErr(terminal.err())
                .registerConverter(Path.class, FileNames::path)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> wrongUsage(e, terminal.err()))
                .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e, terminal));
        try {
            return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError e) {
            terminal.err().println("error: out of memory\n  hint: give Java more, as in JAVA_OPTS=-Xmx4g");
            return FAULTY;
        }
    }

    private static Object command(String name, Terminal terminal) {
        return switch (name) {
            case "init" -> withInputFlags(new InitCommand(terminal));
            case "map" -> MapCommand.COLUMN_FLAGS.addTo(withInputFlags(new MapCommand(terminal)));
            case "build" -> new BuildCommand(terminal);
            case "validate" -> new ValidateCommand(terminal);
            case "models" -> new ModelsCommand(terminal);
            case "fields" -> new FieldsCommand(terminal);
            case "explain" -> new ExplainCommand(terminal);
            case "match" -> withInputFlags(new MatchCommand(terminal));
            case "extract" -> new ExtractCommand(terminal);
            case "count" -> new CountCommand(terminal);
            case "diff" -> new DiffCommand(terminal);
            case "import" -> new ImportCommand(terminal);
            case "check" -> new CheckCommand(terminal);
            case "generate" -> withInputFlags(new GenerateCommand(terminal));
            case "tables" -> new TablesCommand(terminal);
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A command with the flags that say how its input is read. */
    private static CommandLine withInputFlags(Object command) {
        return InputArgument.FLAGS.addTo(new CommandLine(command));
    }

    /** The top level lists only commands. A command lists its options as it declares them, the common ones first. */
    private static void layOutHelp(CommandLine line) {
        line.getHelpSectionMap().remove(UsageMessageSpec.SECTION_KEY_OPTION_LIST);
        for (CommandLine command : line.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionFlags::renderOptionList);
        }
    }

    private static int wrongUsage(ParameterException e, PrintWriter err) {
        err.println("error: " + String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("  hint: see `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`");
        return USAGE;
    }

    private int failure(Exception e, Terminal terminal) {
        PrintWriter err = terminal.err();
        if (debug) {
            e.printStackTrace(err);
        }
        if (e instanceof CancellationException) {
            return STOPPED;
        }
        if (e instanceof CrmPathException invalid) {
            invalid.diagnostics().forEach(terminal::report);
            return FAULTY;
        }
        if (e instanceof UncheckedIOException
                && String.valueOf(e.getMessage())
                        .matches("(?is)cannot write.*(broken pipe|pipe (is being|has been)).*")) {
            return DONE;
        }
        if (e instanceof UnlocatedProblem problem) {
            terminal.report(problem);
            return USAGE;
        }
        if (e instanceof UncheckedIOException || e instanceof InvalidPathException) {
            err.println("error: " + Remedy.forCommand(String.valueOf(e.getMessage())));
            return FILE;
        }
        err.println("error: crmpath failed unexpectedly: " + e
                + "\n  hint: this is a bug; run again with --debug and report what it prints");
        return FAULTY;
    }
}
