package io.crmpath.diagnostic;

import static java.util.Objects.requireNonNull;

import io.crmpath.Mapper;
import io.crmpath.Models;
import io.crmpath.diff.Diff;
import io.crmpath.extract.Extractor;
import io.crmpath.extract.RdfFiles;
import io.crmpath.generate.Generator;
import io.crmpath.importer.Importer;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.match.Dataset;
import io.crmpath.match.Matching;
import io.crmpath.model.ReferenceModel;
import io.crmpath.output.Format;
import io.crmpath.project.Project;
import io.crmpath.run.Conversion;
import io.crmpath.validate.Validator;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Does through the public API what a case's command line does. It knows only the flags that the cases use. */
final class JavaCall {
    private final String command;
    private final Map<String, String> flags = new HashMap<>();
    private final List<Path> files = new ArrayList<>();

    JavaCall(List<String> arguments) {
        Iterator<String> words = arguments.iterator();
        command = words.next();
        while (words.hasNext()) {
            String word = words.next();
            if (word.startsWith("-")) {
                flags.put(word, word.equals("--repair") ? "" : words.next());
            } else {
                files.add(Path.of(word));
            }
        }
    }

    /** The diagnostics that the call returns; those that it throws are left to the caller. */
    List<Diagnostic> run() {
        return switch (command) {
            case "map" -> map();
            case "build" -> Project.load(files.get(0)).build().problems();
            case "match" ->
                Matching.of(model())
                        .decisions(Input.of(Path.of(flags.get("--decisions"))))
                        .duplicatesIn(Dataset.of(files.get(0)))
                        .report()
                        .problems();
            case "check" -> Models.check(Models.load(files.get(0)));
            case "import" -> {
                Importer importer = Importer.of(files).root(flag("--root").orElse(""));
                yield (flags.containsKey("--repair") ? importer.repair() : importer)
                        .run()
                        .warnings();
            }
            case "extract" ->
                Extractor.of(model(), flags.get("--base"))
                        .extract(RdfFiles.read(files))
                        .warnings();
            case "validate" -> Validator.of(model()).validate(RdfFiles.read(files));
            case "generate" -> {
                Generator.of(model()).category(flags.get("--category"));
                yield List.of();
            }
            case "diff" -> {
                Diff.between(files.get(0), files.get(1)).writeTo(OutputStream.nullOutputStream());
                yield List.of();
            }
            default -> throw new AssertionError("no call stands for " + command);
        };
    }

    private List<Diagnostic> map() {
        Mapper.Builder builder =
                file("--mapping").map(Mapping::load).map(Mapper::builder).orElseGet(() -> Mapper.builder(model()));
        flag("--base").ifPresent(builder::base);
        flag("--dates").ifPresent(builder::dates);
        Conversion conversion = files.isEmpty()
                ? builder.build().read()
                : builder.build().read(files.stream().map(this::input).toList());
        flag("--format").map(Format::named).ifPresent(conversion::format);
        file("--context").ifPresent(conversion::context);
        file("--frame").ifPresent(conversion::frame);
        file("--rejects").ifPresent(conversion::rejects);
        return file("-o")
                .map(conversion::writeTo)
                .orElseGet(() -> conversion.writeTo(OutputStream.nullOutputStream()))
                .problems();
    }

    private Input input(Path file) {
        Input input = Input.of(file);
        return flag("--sheet")
                .map(input::sheet)
                .or(() -> flag("--records").map(input::records))
                .orElse(input);
    }

    private ReferenceModel model() {
        String name = requireNonNull(flags.get("--model"));
        return name.endsWith(".yaml") ? Models.load(Path.of(name)) : Models.bundled(name);
    }

    private Optional<String> flag(String name) {
        return Optional.ofNullable(flags.get(name));
    }

    private Optional<Path> file(String name) {
        return flag(name).map(Path::of);
    }
}
