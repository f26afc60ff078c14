package io.crmpath.cli;

import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.internal.base.Facades;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.read.detect.FileInputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** An input as the command line names it: a file, a folder, a glob, or {@code -}. */
final class InputArgument {
    static final OptionFlags FLAGS = new OptionFlags("Reading the input", ReadOptions.ALL);

    private InputArgument() {}

    static Input of(String name, Terminal terminal) {
        return name.equals("-")
                ? Input.of(terminal.in(), "stdin")
                : new Input(FileInputs.named(name, path -> FileSource.of(FileNames.path(path))));
    }

    /** The input with the options that the command's {@link #FLAGS} give. */
    static Input withFlags(Input input, CommandSpec command) {
        Input flagged = input;
        for (Map.Entry<String, String[]> option : FLAGS.given(command).entrySet()) {
            flagged = flagged.option(option.getKey(), option.getValue());
        }
        return flagged;
    }

    /** The files on disk that the input reads. */
    static List<Path> paths(Input input) {
        return new InputList(List.of(Facades.unwrap(input)), List.of()).paths();
    }
}
