package io.crmpath.internal.value.cell;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value whose type the input declares, so that no setting for parsing text applies to it. */
public final class TypedCell extends ScalarCell {
    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    private static final int MAX_DIGITS = 1_000;

    private final Kind kind;
    private final String text;

    public TypedCell(Kind kind, String text) {
        this(kind, text, null);
    }

    private TypedCell(Kind kind, String text, @Nullable Origin origin) {
        super(origin);
        this.kind = kind;
        this.text = text;
    }

    public Kind kind() {
        return kind;
    }

    /** The text itself, the number in plain digits with a decimal point, or the date in ISO 8601. */
    public String text() {
        return text;
    }

    public static TypedCell number(BigDecimal number) {
        if (Math.abs((long) number.scale()) > MAX_DIGITS) {
            throw new UnlocatedProblem(
                    Code.BAD_NUMBER,
                    "a number has more than " + MessageText.count(MAX_DIGITS, "digit"),
                    "check its exponent");
        }
        return new TypedCell(Kind.NUMBER, number.toPlainString());
    }

    public static TypedCell date(String iso) {
        return new TypedCell(Kind.DATE, iso);
    }

    @Override
    public TypedCell withOrigin(@Nullable Origin origin) {
        return new TypedCell(kind, text, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedCell cell && kind == cell.kind && text.equals(cell.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, text);
    }

    @Override
    public String toString() {
        return text;
    }
}
