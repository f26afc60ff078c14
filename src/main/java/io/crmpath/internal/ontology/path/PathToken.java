package io.crmpath.internal.ontology.path;

import static io.crmpath.internal.base.text.MessageText.quote;

/** One token of the path notation. The text of a label or constant is without its brackets and quotes. */
record PathToken(Kind kind, String text, int offset) {

    enum Kind {
        ARROW,
        NAME,
        SLASH,
        LABEL,
        CONSTANT,
        /** The separator between two paths in a cell. */
        BREAK,
        END
    }

    ParsedPath.Word word() {
        return new ParsedPath.Word(text, offset);
    }

    String described() {
        return switch (kind) {
            case END, BREAK -> "the end of the path";
            case LABEL -> "the label " + quote(text);
            case CONSTANT -> "the constant " + quote(text);
            default -> quote(text);
        };
    }
}
