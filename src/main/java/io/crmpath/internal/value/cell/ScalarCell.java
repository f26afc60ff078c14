package io.crmpath.internal.value.cell;

import org.jspecify.annotations.Nullable;

/** A single value, whose {@code toString} is its text. */
public abstract sealed class ScalarCell implements Cell
        permits TextCell, TypedCell, TaggedText, UnusableCell, SheetCell {
    private final @Nullable Origin origin;

    ScalarCell(@Nullable Origin origin) {
        this.origin = origin;
    }

    @Override
    public final @Nullable Origin origin() {
        return origin;
    }

    @Override
    public abstract String toString();
}
