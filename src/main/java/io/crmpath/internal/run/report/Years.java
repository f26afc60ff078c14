package io.crmpath.internal.run.report;

import io.crmpath.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts the years in which the dates of a field begin or end. A record counts once for each of its years. */
final class Years {
    private static final int EXACT_WITHIN = 3_000;
    private static final int MAX_EXAMPLES = 3;

    /** Years beyond {@link #EXACT_WITHIN} are rounded to two significant digits, which bounds the number of entries. */
    final NavigableMap<Long, Entry> byYear = new TreeMap<>();

    long count;

    record Example(long year, String cell, Position position) {}

    static final class Entry {
        final List<Example> examples = new ArrayList<>(1);
        long count;
        private long lastRecord;
    }

    void add(Example date, long record) {
        Entry entry = byYear.computeIfAbsent(rounded(date.year), absent -> new Entry());
        if (entry.lastRecord != record) {
            entry.lastRecord = record;
            count++;
            if (entry.count++ < MAX_EXAMPLES) {
                entry.examples.add(new Example(date.year, Markup.shortened(date.cell, 100), date.position));
            }
        }
    }

    private static long rounded(long year) {
        long unit = 1;
        while (Math.abs(year) > EXACT_WITHIN && Math.abs(year) / unit >= 100) {
            unit *= 10;
        }
        return year / unit * unit;
    }

    /** The year at a quantile from 0 to 1. At least one year must have been added. */
    long quantile(double share) {
        long left = Math.round((count - 1) * share);
        for (Map.Entry<Long, Entry> entry : byYear.entrySet()) {
            left -= entry.getValue().count;
            if (left < 0) {
                return entry.getKey();
            }
        }
        return byYear.lastKey();
    }

    static long total(Map<Long, Entry> part) {
        return part.values().stream().mapToLong(entry -> entry.count).sum();
    }

    /** Formats a year for display. The year 0 of RDF is 1 BC. */
    static String text(long year) {
        long shown = year > 0 ? year : 1 - year;
        String digits = shown < 10_000 ? Long.toString(shown) : Markup.number(shown);
        return year <= 0 ? digits + " BC" : year < 1000 ? "AD " + digits : digits;
    }
}
