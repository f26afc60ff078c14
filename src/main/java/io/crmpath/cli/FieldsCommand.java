package io.crmpath.cli;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.model.Field;
import io.crmpath.model.FieldTable;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Lists a model's fields, and those of the collections that it uses.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath fields group")
final class FieldsCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "M", description = ModelArgument.HELP)
    String name = "";

    @Option(names = "--paths", description = "Show each field's path instead of its description.")
    boolean paths;

    FieldsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReferenceModel model = ModelArgument.load(name);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("KEY", "ID", "TYPE", "REPEATS WITH", "NAME", paths ? "PATH" : "DESCRIPTION"));
        rows.add(List.of("id", "", "id", "", "Id", paths ? "" : "The entity's id or IRI. Required."));
        if (model.field("label").isEmpty()) {
            rows.add(List.of(
                    "label",
                    "",
                    "string",
                    "",
                    "Label",
                    paths ? "->rdfs:label->rdf:literal" : "A display label for the entity."));
        }
        model.fields().forEach(field -> rows.add(row("", field, model.table())));
        model.collections().forEach((key, collection) -> {
            rows.add(Collections.nCopies(rows.get(0).size(), ""));
            collection.table().fields().forEach(field -> rows.add(row("<" + key + ">/", field, collection.table())));
        });
        terminal.printTable(rows);
        model.findings().stream().filter(Diagnostic::isError).forEach(terminal.err()::println);
    }

    private List<String> row(String prefix, Field field, FieldTable table) {
        String primary = table.groups().stream()
                .filter(group -> field.group().equals(Optional.of(group.key())))
                .flatMap(group -> Stream.ofNullable(group.primary()))
                .findFirst()
                .orElse("");
        return List.of(
                prefix + field.key(),
                field.id().orElse(""),
                field.collection()
                        .map(collection -> "<" + collection + ">")
                        .orElse(field.type().toString()),
                primary,
                field.name(),
                paths ? field.route().toString() : field.description());
    }
}
