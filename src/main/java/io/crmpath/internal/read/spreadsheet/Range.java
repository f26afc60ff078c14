package io.crmpath.internal.read.spreadsheet;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.base.problem.Limit;

/** A rectangle of cells. Rows count from 1 and columns from 0. */
record Range(long top, int left, long bottom, int right) {

    /** Reads "B2" or "B2:C4". */
    static Range parse(String text) {
        int colon = text.indexOf(':');
        String first = colon < 0 ? text : text.substring(0, colon);
        String last = text.substring(colon + 1);
        return new Range(row(first), column(first), row(last), column(last));
    }

    private static long row(String address) {
        return Long.parseLong(address.replaceAll("[A-Za-z$]", ""));
    }

    static int column(String address) {
        int column = 0;
        for (int i = address.startsWith("$") ? 1 : 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = column * 26 + (address.charAt(i) & 0x1F);
            Limit.COLUMNS.check(column);
        }
        if (column == 0) {
            throw new IllegalArgumentException(quote(address) + " is not the address of a cell");
        }
        return column - 1;
    }

    static String address(long row, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.append(row).toString();
    }

    @Override
    public String toString() {
        return address(top, left) + ":" + address(bottom, right);
    }
}
