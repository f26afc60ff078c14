package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Problems;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.document.DocumentReader;
import io.crmpath.document.Item;
import io.crmpath.document.Settings;
import io.crmpath.input.Header;
import io.crmpath.input.Input;
import io.crmpath.input.Pointer;
import io.crmpath.input.ReadOptions;
import io.crmpath.input.Row;
import io.crmpath.input.RowReader;
import io.crmpath.model.ModelLoader;
import io.crmpath.model.Prefixes;
import io.crmpath.model.ReferenceModel;
import io.crmpath.plan.Plan;
import io.crmpath.value.Cells;
import io.crmpath.value.Iris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a mapping file, and checks all that can be checked without the data. */
final class MappingReader {
    private static final int FORMAT = 1;
    private static final List<String> SETTINGS =
            List.of("format", "model", "base", "prefixes", "id", "input", "repeatedIds", "filter", "fields");
    private static final List<String> ORIGINS = List.of("column", "value", "template");
    private static final List<String> STEPS = List.of("split", "match", "lookup");

    final List<Map<String, Source>> blocks = new ArrayList<>();
    final List<Condition> filter = new ArrayList<>();
    final List<Path> files = new ArrayList<>();
    final @Nullable String base;
    final Map<String, String> prefixes;
    final ReadOptions input;
    final RepeatedIds repeatedIds;
    final Defaults defaults;

    private final Problems problems = new Problems();
    private final Path file;
    private final Settings settings;

    MappingReader(Path file) {
        this.file = file;
        files.add(file);
        settings = Settings.of(DocumentReader.read(file, problems), problems);
        settings.requireFormat(FORMAT);
        settings.allowOnly(
                Stream.of(SETTINGS, Defaults.SETTINGS).flatMap(List::stream).toList());
        base = settings.parsed("base", Iris::checkedBase).orElse(null);
        prefixes = Prefixes.read(settings);
        input = input(settings.group("input"));
        repeatedIds = settings.choice("repeatedIds", RepeatedIds.class).orElse(RepeatedIds.ERROR);
        defaults = Defaults.read(settings);
    }

    Mapping read() {
        Optional<ReferenceModel> model = settings.required("model", "group").flatMap(this::model);
        Optional<Source> id = settings.item("id").flatMap(this::source);
        if (!settings.has("id")) {
            settings.required("id", "Museum ID");
        }
        settings.items("filter").forEach(item -> Condition.read(item, problems).ifPresent(filter::add));
        Optional<Plan> plan = model.map(Plan::withoutBase);
        for (Item item : settings.items("fields")) {
            Map<String, Source> block = new LinkedHashMap<>();
            for (Item.Member member : Settings.of(item, problems).members()) {
                plan.ifPresent(known -> checkKey(known, member));
                source(member.value()).ifPresent(source -> block.put(member.name(), source));
            }
            blocks.add(block);
        }
        problems.throwIfErrors();
        return new Mapping(this, model.orElseThrow(), id.orElseThrow());
    }

    private Optional<ReferenceModel> model(Item.Text name) {
        try {
            return settings.parse(name, text -> ModelLoader.find(text, file.resolveSibling("")));
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
            return Optional.empty();
        }
    }

    private void checkKey(Plan plan, Item.Member member) {
        try {
            plan.key(member.name());
        } catch (Refusal refusal) {
            problems.add(refusal.at(member.position()).about(member.name()));
        }
    }

    private static ReadOptions input(Settings input) {
        input.allowOnly(List.of("encoding", "separator", "skip", "sheet", "records"));
        return new ReadOptions(
                input.parsed("encoding", ReadOptions::parseEncoding).orElse(null),
                input.parsed("separator", ReadOptions::parseSeparator).orElse(null),
                input.count("skip").orElse(null),
                input.text("sheet").orElse(null),
                input.parsed("records", Pointer::parse).orElse(null));
    }

    private Optional<Source> source(Item item) {
        if (item instanceof Item.Text name && !name.value().isBlank()) {
            return Optional.of(Source.column(name.value(), name.position()));
        }
        int errorsBefore = problems.errorCount();
        Settings source = Settings.of(item, problems);
        source.allowOnly(Stream.of(ORIGINS, STEPS, Defaults.SETTINGS)
                .flatMap(List::stream)
                .toList());
        if (ORIGINS.stream().filter(source::has).count() != 1 && problems.errorCount() == errorsBefore) {
            problems.error(
                    "wrong-setting",
                    item.position(),
                    "a source is a column's name, or has exactly one of column, value and template",
                    "write it as in {column: Aliases, split: \";\"}");
        }
        Source read = new Source(
                source.text("column").orElse(null),
                source.has("value") ? source.texts("value") : null,
                source.parsed("template", Template::parse).orElse(null),
                source.parsed("match", MappingReader::regexWithGroup).orElse(null),
                source.item("lookup")
                        .map(table -> table instanceof Item.Text name ? lookupFile(name) : source.table("lookup"))
                        .orElse(null),
                Defaults.read(source),
                source.position(ORIGINS.stream().filter(source::has).findFirst().orElse("column")));
        return problems.errorCount() == errorsBefore ? Optional.of(read) : Optional.empty();
    }

    /** A table of two columns. Its first row counts as an entry too, so a header may be there or not. */
    private Map<String, String> lookupFile(Item.Text name) {
        Path path = file.resolveSibling(name.value());
        files.add(path);
        Map<String, String> table = new LinkedHashMap<>();
        try (RowReader rows = Input.of(path).skip(0).open(ReadOptions.DETECT, header -> false, problems::add)) {
            Header header = rows.header()
                    .filter(first -> first.names().size() == 2)
                    .orElseThrow(() -> new CrmPathException(Diagnostic.error(
                            "wrong-lookup",
                            name.position(),
                            quote(name.value()) + " is not a table of two columns",
                            "give the values in the first, and what replaces them in the second")));
            table.put(header.names().get(0), header.names().get(1));
            for (Row row = rows.next(); row != null; row = rows.next()) {
                addEntry(table, row, Position.of(path.toString(), row.line(), 0));
            }
        } catch (CrmPathException e) {
            problems.addAll(e.diagnostics());
        }
        return table;
    }

    private void addEntry(Map<String, String> table, Row row, Position position) {
        String from = Cells.trim(Objects.toString(row.cell(0), ""));
        String to = Cells.trim(Objects.toString(row.cell(1), ""));
        if (row.fault() != null) {
            problems.add(row.fault());
        } else if (!table.computeIfAbsent(from, absent -> to).equals(to)) {
            problems.error(
                    "wrong-lookup",
                    position,
                    quote(from) + " is listed twice, with different replacements",
                    "keep one of the two rows");
        }
    }

    static Pattern regex(String text) {
        try {
            return Pattern.compile(text, Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);
        } catch (PatternSyntaxException e) {
            throw new Refusal(
                    "wrong-setting",
                    quote(text) + " is not a regular expression: " + e.getDescription(),
                    "in YAML, put it in single quotes");
        }
    }

    private static Pattern regexWithGroup(String text) {
        Pattern pattern = regex(text);
        if (pattern.matcher("").groupCount() == 0) {
            throw Settings.wrong("match", text, "put the part that is the value in parentheses");
        }
        return pattern;
    }
}
