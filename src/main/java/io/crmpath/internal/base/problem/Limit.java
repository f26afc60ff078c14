package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Code;
import java.util.Locale;

/** The limits on what crmpath reads. They are well above real use and are listed in docs/limits.md. */
public enum Limit {
    CELL(4_000_000, "characters in a cell"),
    RECORD(8_000_000, "characters in a record"),
    COLUMNS(16_384, "columns or keys in a record"),
    VALUES(100_000, "values in a record"),
    ITEMS(1_000_000, "items in a JSON record or nodes in an extracted one"),
    LIST(10_000, "items in a list"),
    INDEX(10_000, "as an occurrence index"),
    NESTING(64, "levels of nesting"),
    COLLECTION_DEPTH(8, "collections in a key"),
    DOCUMENT(3_000_000, "bytes in a model or mapping file"),
    DOCUMENT_ITEMS(500_000, "items in a model or mapping file once its aliases are expanded"),
    PAGE(20_000_000, "characters in a page to import"),
    ALIASES(1_000, "YAML aliases in a file"),
    VOCABULARY(3_000_000, "labels, types, notes and links of the concepts in a vocabulary"),
    LABELS(1_000_000, "distinct labels for which concepts are proposed"),
    FIELDS(5_000, "fields in a model"),
    PATH(64, "steps in a path"),
    EXPANSION(200, "times the compressed size for a decompressed part of a workbook"),
    OLD_WORKBOOK(30_000_000, "bytes in an .xls workbook"),
    RANGES(1_000_000, "links, merged ranges, shared formulas or styles in a sheet"),
    REPEATED_ROWS(1_048_576, "rows in an .ods sheet that repeats a row"),
    FORMAT_CODE(1_000, "characters in a cell's format"),
    SHARED_TEXT(64_000_000, "bytes in the shared strings of a workbook"),
    XML_NODES(500_000, "elements, attributes and texts in an XML record"),
    XML_NAMES(100_000, "different names of elements and attributes in a file"),
    XML_DEPTH(256, "levels of elements"),
    XML_ATTRIBUTES(1_000, "attributes on an element"),
    ENTITIES(1_000_000, "references to declared entities in a file"),
    ENTITY_GROWTH(100, "times a file's own length for its text with entities expanded"),
    XPATH(1_000, "characters in an XPath"),
    MATCHED_RECORDS(30_000_000, "records on one side of a matching"),
    LOOP_ITEMS(200_000, "items of loops in a record"),
    JOINED_ROWS(100_000, "joined rows for a record"),
    MERGED_TRIPLES(500_000, "triples in the document of an entity whose rows are merged"),
    STORED_ROW(40_000_000, "bytes in a row that is joined or buffered"),
    GRAPH(1_000_000_000, "triples or terms in a graph that is read");

    private final int maximum;
    private final String unit;

    Limit(int maximum, String unit) {
        this.maximum = maximum;
        this.unit = unit;
    }

    public int maximum() {
        return maximum;
    }

    /** Throws an {@link UnlocatedProblem} if the amount exceeds this limit. */
    public void check(long amount) {
        if (amount > maximum) {
            throw exceeded();
        }
    }

    public UnlocatedProblem exceeded() {
        return new UnlocatedProblem(
                Code.LIMIT_EXCEEDED,
                "this is past the limit of " + this,
                "check that the input is what you meant to give; if it is, divide it into smaller parts");
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d %s", maximum, unit);
    }
}
