package io.crmpath.mapping;

import static java.util.Objects.requireNonNullElse;

import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.document.Settings;
import io.crmpath.input.Header;
import io.crmpath.value.Cells;
import io.crmpath.value.DatePattern;
import io.crmpath.value.ValueOptions;
import io.crmpath.value.ValueOptions.DecimalMark;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings that can be given for one column or for all of them. Null means that nothing was said. */
@Internal
public record Defaults(
        @Nullable String split,
        @Nullable Set<String> missing,
        @Nullable List<DatePattern> dates,
        @Nullable Boolean historicalYears,
        @Nullable Integer circa,
        @Nullable DecimalMark decimal) {
    public static final Defaults NONE = new Defaults(null, null, null, null, null, null);

    static final List<String> SETTINGS = List.of("missing", "dates", "years", "circa", "decimal");

    public Defaults {
        if (split != null && split.isEmpty()) {
            throw new Refusal(
                    "wrong-setting", "cells cannot be split at nothing", "give the text between the items, such as |");
        }
        if (circa != null && circa < 0) {
            throw new Refusal("wrong-setting", "circa cannot be " + circa + " years", "give a number from 0");
        }
    }

    static Defaults read(Settings settings) {
        return new Defaults(
                settings.text("split").orElse(null),
                settings.has("missing")
                        ? Set.copyOf(settings.scalars("missing").stream()
                                .map(text -> Cells.trim(text.typed()))
                                .toList())
                        : null,
                settings.has("dates")
                        ? settings.scalars("dates").stream()
                                .flatMap(text -> settings.parse(text, DatePattern::of).stream())
                                .toList()
                        : null,
                settings.oneOf("years", Map.of("historical", true, "iso", false))
                        .orElse(null),
                settings.count("circa").orElse(null),
                settings.oneOf(
                                "decimal",
                                Map.of(
                                        "point",
                                        DecimalMark.POINT,
                                        ".",
                                        DecimalMark.POINT,
                                        "comma",
                                        DecimalMark.COMMA,
                                        ",",
                                        DecimalMark.COMMA))
                        .orElse(null));
    }

    /** These settings, and the other's where these say nothing. */
    public Defaults over(Defaults other) {
        return new Defaults(
                split == null ? other.split : split,
                missing == null ? other.missing : missing,
                dates == null ? other.dates : dates,
                historicalYears == null ? other.historicalYears : historicalYears,
                circa == null ? other.circa : circa,
                decimal == null ? other.decimal : decimal);
    }

    Defaults withoutSplit() {
        return new Defaults(null, missing, dates, historicalYears, circa, decimal);
    }

    /** Spreadsheets save with semicolons exactly where the comma is the decimal mark. */
    ValueOptions valueOptions(Header header) {
        return new ValueOptions(
                requireNonNullElse(dates, List.of()),
                requireNonNullElse(historicalYears, false),
                requireNonNullElse(circa, 0),
                requireNonNullElse(decimal, header.separator() == ';' ? DecimalMark.DOUBTFUL : DecimalMark.UNSTATED));
    }
}
