package io.crmpath.diagnostic;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of problem. A code is never renamed or removed, so programs may test for it. */
public enum Code {
    AMBIGUOUS_DATE,
    AMBIGUOUS_KEY,
    AMBIGUOUS_NUMBER,
    ASSUMED_ENCODING,
    BAD_BASE,
    BAD_CONTEXT,
    BAD_DATE,
    BAD_DATE_PATTERN,
    BAD_ENCODING,
    BAD_GEOMETRY,
    BAD_INDEX,
    BAD_IRI,
    BAD_NUMBER,
    BEGIN_AFTER_END,
    BLANK_ENTITY,
    BROKEN_RDF,
    BROKEN_TEXT,
    EMPTY_FORMULA,
    EMPTY_INPUT,
    EMPTY_ONTOLOGY,
    EXTRA_CELLS,
    FAR_YEAR,
    FORMULA_WITHOUT_VALUE,
    ID_AS_LABEL,
    IDLE_PATH,
    IMPOSSIBLE_DATE,
    JSON_LD_1_1,
    LABEL_ON_TWO_CLASSES,
    LABEL_ON_TWO_CONSTANTS,
    LABEL_ON_TWO_ROUTES,
    LANGUAGE_TAG,
    LIMIT_EXCEEDED,
    MALFORMED_FILE,
    MALFORMED_ID,
    MALFORMED_JSON,
    MENDED_PATH,
    MISPLACED_PROPERTY,
    MISPLACED_SET_VALUE,
    MISSING_BASE,
    MISSING_FIXED_VALUE,
    MISSING_ID,
    MISSING_LIBRARY,
    MISSING_PRIMARY,
    MISSING_SETTING,
    MISSPELT_TERM,
    NESTED_VALUE,
    NO_ENTITIES,
    NO_FIELD_TABLE,
    NO_MATCH,
    NO_RECORDS,
    NO_ROOT,
    NOT_A_RECORD,
    NOT_IN_LINKED_ART,
    NOT_IN_LOOKUP,
    NOT_IN_XML,
    OPEN_DATE,
    OTHER_SHEETS,
    OVERWRITES_INPUT,
    PARALLEL_NODES,
    PATH_SYNTAX,
    PLACEHOLDER,
    POSSIBLE_PLACEHOLDER,
    POSSIBLE_TOTAL,
    REMOTE_CONTEXT,
    REPEATED_COLUMN,
    REPEATED_HEADER,
    REPEATED_ID,
    REPEATED_KEY,
    REPEATED_NODE_NAME,
    REPEATED_ROW,
    REPEATED_SETTING,
    RETIRED_TERM,
    ROWS_IN_QUOTES,
    SAME_PATH,
    SEASON_OR_RANGE,
    SECOND_NODE,
    SECOND_VALUE,
    SEVERAL_ROOTS,
    SHORT_ROW,
    STRAY_QUOTE,
    TANGLED_PATHS,
    TEXT_AT_CLASS,
    TITLE_ROW,
    TOO_MANY_VALUES,
    TRANSFORM_FAILED,
    TYPE_MISMATCH,
    UNCLOSED_QUOTE,
    UNEQUAL_LISTS,
    UNFRAMED_RECORD,
    UNHEADED_VALUE,
    UNKNOWN_CATEGORY,
    UNKNOWN_COLLECTION,
    UNKNOWN_COLUMN,
    UNKNOWN_EXTENSION,
    UNKNOWN_FORMAT,
    UNKNOWN_GROUP,
    UNKNOWN_KEY,
    UNKNOWN_LABEL,
    UNKNOWN_MODEL,
    UNKNOWN_PRIMARY,
    UNKNOWN_SETTING,
    UNKNOWN_SHEET,
    UNKNOWN_TERM,
    UNKNOWN_TRANSFORM,
    UNKNOWN_TYPE,
    UNLISTED_CONCEPT,
    UNNAMED_COLLECTION,
    UNREADABLE_RECORD,
    UNREADABLE_ROW,
    UNSUPPORTED_VALUE,
    UNUSED_COLUMNS,
    WRONG_CLASS,
    WRONG_DATATYPE,
    WRONG_DOMAIN,
    WRONG_KIND_OF_TERM,
    WRONG_LOOKUP,
    WRONG_RANGE,
    WRONG_REJECTS_FILE,
    WRONG_SETTING,
    WRONG_SHAPE,
    WRONG_USAGE;

    /** The code with this text, such as {@code ambiguous-date}. */
    public static Optional<Code> of(String text) {
        requireNonNull(text, "text");
        return Arrays.stream(values()).filter(code -> code.text.equals(text)).findFirst();
    }

    private final String text;

    Code() {
        text = name().toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\d)_(?=\\d)", ".")
                .replace('_', '-');
    }

    /** The code as {@link Diagnostic#code} gives it. */
    @Override
    public String toString() {
        return text;
    }
}
