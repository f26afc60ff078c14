package io.crmpath.cli;

import io.crmpath.Mapper;
import io.crmpath.input.Input;
import io.crmpath.input.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code map} that say how files and values are to be read. They overrule a mapping's. */
final class ReadingOptions {
    enum Years {
        ISO,
        HISTORICAL
    }

    enum Decimal {
        POINT,
        COMMA
    }

    @Option(names = "--split", paramLabel = "S", description = "Make cells that hold S lists.")
    @Nullable
    String split;

    @Option(names = "--missing", paramLabel = "TEXT", description = "Text that means \"no value\". Can be repeated.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--dates",
            paramLabel = "PATTERN",
            description = "The form of dates, such as dd/MM/yyyy. Can be repeated.")
    List<String> dates = new ArrayList<>();

    @Option(
            names = "--years",
            paramLabel = "iso|historical",
            description = "Whether -500 is 501 BC (default) or 500 BC.")
    @Nullable
    Years years;

    @Option(names = "--circa", paramLabel = "YEARS", description = "Widen approximate dates on each side.")
    @Nullable
    Integer circa;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark of numbers.")
    @Nullable
    Decimal decimal;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, such as windows-1250. Default: detected.")
    @Nullable
    String encoding;

    @Option(
            names = "--separator",
            paramLabel = "C",
            description = "What parts the cells, or the word tab. Default: detected.")
    @Nullable
    String separator;

    @Option(names = "--skip", paramLabel = "N", description = "The lines above the header. Default: detected.")
    @Nullable
    Integer skip;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "A workbook's sheet, by name or number. Default: the first.")
    @Nullable
    String sheet;

    @Option(
            names = "--records",
            paramLabel = "POINTER",
            description = "Where a JSON file's records are, such as /items/*.")
    @Nullable
    String records;

    void applyTo(Mapper.Builder builder) {
        Optional.ofNullable(split).ifPresent(builder::split);
        Optional.ofNullable(years).ifPresent(given -> builder.historicalYears(given == Years.HISTORICAL));
        Optional.ofNullable(circa).ifPresent(builder::circa);
        Optional.ofNullable(decimal).ifPresent(given -> builder.decimalComma(given == Decimal.COMMA));
        if (!missing.isEmpty()) {
            builder.missing(missing.toArray(String[]::new));
        }
        if (!dates.isEmpty()) {
            builder.dates(dates.toArray(String[]::new));
        }
    }

    Input input(Path file, Terminal terminal) {
        Input input = file.toString().equals("-") ? Input.of(terminal.in(), "stdin") : Input.of(file);
        input = encoding == null ? input : input.encoding(ReadOptions.parseEncoding(encoding));
        input = separator == null ? input : input.separator(ReadOptions.parseSeparator(separator));
        input = skip == null ? input : input.skip(skip);
        input = sheet == null ? input : input.sheet(sheet);
        return records == null ? input : input.records(records);
    }
}
