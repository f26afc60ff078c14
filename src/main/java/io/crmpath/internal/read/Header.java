package io.crmpath.internal.read;

import io.crmpath.internal.base.BoundedCache;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a row's cells. Immutable. It is the key of several caches, so it keeps its hash code. */
public final class Header {
    public static final Header XML = new Header(List.of(), Kind.XML, 0, ',');

    /** Records that omit their absent keys change their header all the time, and comparing is quickest by identity. */
    private static final BoundedCache<List<String>, Header> OF_RECORDS = new BoundedCache<>();

    private static final int MAX_CACHED_CHARACTERS = 1_000;

    public enum Kind {
        /** A CSV file or a sheet, where placeholders such as {@code NULL} stand for missing values. */
        SHEET,
        /** A table that has real nulls and types. */
        TYPED_TABLE,
        /** A JSON object or a map: the next record may have other keys. */
        RECORD,
        /** An XML node, which has no cells: any XPath is a column. */
        XML
    }

    private final List<String> names;
    private final Kind kind;
    private final long line;
    private final char separator;
    private final Set<String> joins;
    private final boolean isJoined;
    private final int hash;

    public Header(List<String> names, Kind kind, long line, char separator) {
        this(names, kind, line, separator, Set.of(), false);
    }

    private Header(List<String> names, Kind kind, long line, char separator, Set<String> joins, boolean isJoined) {
        this.names = names;
        this.kind = kind;
        this.line = line;
        this.separator = separator;
        this.joins = joins;
        this.isJoined = isJoined;
        this.hash = 31 * names.hashCode() + joins.hashCode();
    }

    public static Header ofRecord(List<String> keys) {
        Header header = OF_RECORDS.get(keys);
        if (header == null) {
            header = new Header(keys, Kind.RECORD, 0, ',');
            if (keys.stream().mapToInt(key -> key.length() + 10).sum() <= MAX_CACHED_CHARACTERS) {
                OF_RECORDS.put(keys, header);
            }
        }
        return header;
    }

    public List<String> names() {
        return names;
    }

    public Kind kind() {
        return kind;
    }

    /** The line number of a table's header; 0 for records that have their own keys. */
    public long line() {
        return line;
    }

    /** The CSV delimiter; a comma for other formats. */
    public char separator() {
        return separator;
    }

    /** The names of the joins that attach rows of other tables to the row. */
    public Set<String> joins() {
        return joins;
    }

    /** Whether the row itself is joined to a parent row. */
    public boolean isJoined() {
        return isJoined;
    }

    /** Whether all rows have the same columns, so that an unknown column is a mistake. */
    public boolean isTable() {
        return kind == Kind.SHEET || kind == Kind.TYPED_TABLE;
    }

    public Header withJoins(Set<String> joinNames, boolean joined) {
        return new Header(names, kind, line, separator, joinNames, joined);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Header header
                        && hash == header.hash
                        && kind == header.kind
                        && line == header.line
                        && separator == header.separator
                        && isJoined == header.isJoined
                        && names.equals(header.names)
                        && joins.equals(header.joins));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
