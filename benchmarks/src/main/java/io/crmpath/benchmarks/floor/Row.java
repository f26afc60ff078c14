package io.crmpath.benchmarks.floor;

import java.time.Month;
import java.time.Year;

/** The nine cells of the current row, with rough checks of those that are IRIs or dates. */
final class Row {
    private static final String DATE_SHAPE = "0000-00-00T00:00:00Z";
    private static final boolean[] ALLOWED_IN_IRI = new boolean[256];

    static {
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~:/?#@!$&'()*+,;=%"
                .chars()
                .forEach(allowed -> ALLOWED_IN_IRI[allowed] = true);
    }

    final Bytes id = cell();
    final Bytes name = cell();
    final Bytes language = cell();
    final Bytes identifier = cell();
    final Bytes place = cell();
    final Bytes begin = cell();
    final Bytes end = cell();
    final Bytes statement = cell();
    final Bytes sameAs = cell();

    private final Bytes[] columns = {id, name, language, identifier, place, begin, end, statement, sameAs};

    private static Bytes cell() {
        return new Bytes(1 << 10);
    }

    /** Reads the CSV row that starts at an offset, and returns the offset of its line break. */
    int parse(byte[] csv, int start) {
        int at = start - 1;
        for (Bytes cell : columns) {
            at++;
            at = csv[at] == '"' ? parseQuoted(csv, at, cell.clear()) : parsePlain(csv, at, cell.clear());
        }
        if (csv[at] != '\n') {
            throw new IllegalArgumentException("a row does not have nine cells");
        }
        return at;
    }

    private static int parsePlain(byte[] csv, int start, Bytes cell) {
        int at = start;
        while (csv[at] != ',' && csv[at] != '\n') {
            at++;
        }
        cell.add(csv, start, at);
        return at;
    }

    /** A doubled quote ends one quoted run and opens the next. */
    private static int parseQuoted(byte[] csv, int start, Bytes cell) {
        int at = start;
        while (true) {
            int from = ++at;
            while (csv[at] != '"') {
                at++;
            }
            cell.add(csv, from, at++);
            if (csv[at] != '"') {
                return at;
            }
            cell.add('"');
        }
    }

    void check() {
        if (!(id.isPresent() && fitsIri(id) && fitsIri(language) && fitsIri(place) && fitsIri(sameAs))) {
            throw new IllegalArgumentException("a row has a faulty id or IRI");
        }
        if ((begin.isPresent() && !isDate(begin)) || (end.isPresent() && !isDate(end))) {
            throw new IllegalArgumentException("a row has a faulty date");
        }
    }

    private static boolean fitsIri(Bytes cell) {
        boolean fits = true;
        for (int i = 0; i < cell.length; i++) {
            fits &= ALLOWED_IN_IRI[Byte.toUnsignedInt(cell.array[i])];
        }
        return fits;
    }

    private static boolean isDate(Bytes cell) {
        boolean shaped = cell.length == DATE_SHAPE.length();
        for (int i = 0; shaped && i < cell.length; i++) {
            byte found = cell.array[i];
            shaped = DATE_SHAPE.charAt(i) == (found >= '0' && found <= '9' ? '0' : found);
        }
        int year = 100 * twoDigits(cell, 0) + twoDigits(cell, 2);
        int month = twoDigits(cell, 5);
        int day = twoDigits(cell, 8);
        return shaped
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year))
                && twoDigits(cell, 11) < 24
                && twoDigits(cell, 14) < 60
                && twoDigits(cell, 17) < 60;
    }

    private static int twoDigits(Bytes cell, int at) {
        return 10 * (cell.array[at] - '0') + cell.array[at + 1] - '0';
    }
}
