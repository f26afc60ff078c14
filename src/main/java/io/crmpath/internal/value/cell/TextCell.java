package io.crmpath.internal.value.cell;

import org.jspecify.annotations.Nullable;

/** Text whose type the input does not declare, so that the settings for parsing text apply to it. */
public final class TextCell extends ScalarCell {
    public static final TextCell EMPTY = new TextCell("");

    private final String text;

    public TextCell(String text) {
        this(text, null);
    }

    public TextCell(String text, @Nullable Origin origin) {
        super(origin);
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** Null for null. */
    public static @Nullable TextCell ofNullable(@Nullable String text) {
        return text == null ? null : new TextCell(text);
    }

    @Override
    public TextCell withOrigin(@Nullable Origin origin) {
        return new TextCell(text, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextCell cell && text.equals(cell.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
