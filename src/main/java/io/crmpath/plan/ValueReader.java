package io.crmpath.plan;

import static io.crmpath.diagnostic.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import io.crmpath.value.Cells;
import io.crmpath.value.Concepts;
import io.crmpath.value.Dates;
import io.crmpath.value.Geometries;
import io.crmpath.value.Interval;
import io.crmpath.value.IriSyntax;
import io.crmpath.value.Iris;
import io.crmpath.value.Moment;
import io.crmpath.value.Numbers;
import io.crmpath.value.Value;
import io.crmpath.value.ValueOptions;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the values of one slot, with everything that its field decides worked out beforehand. */
public final class ValueReader {
    private final ValueType type;
    private final Iris iris;
    private final String segment;
    private final @Nullable Concepts concepts;
    private final boolean lastSecond;
    private final String advice;

    /** The advice is added to the hint for a value that is no geometry. */
    ValueReader(ValueType type, Hop last, List<String> refersTo, String advice, Iris iris) {
        Term end = last.to() == null ? null : last.to().source().classes().get(0);
        this.type = type;
        this.iris = iris;
        this.segment = !refersTo.isEmpty()
                ? refersTo.get(0)
                : end == null ? "" : IriSyntax.encodeId(Spelling.slug(end.words(), "-"));
        this.concepts = type == ValueType.CONCEPT && end != null ? new Concepts(end, iris) : null;
        this.lastSecond =
                Bound.of(last.property()).filter(Bound::takesLastSecond).isPresent();
        this.advice = advice;
    }

    ValueType type() {
        return type;
    }

    /**
     * Reads one value, as {@link Cells} shapes it.
     *
     * @param doubts hears of a reading that the writer may not have meant
     * @throws Refusal if the value does not fit the type
     */
    public Value read(Object cell, ValueOptions options, Consumer<Refusal> doubts) {
        return switch (type) {
            case STRING, COLLECTION -> Value.string(Cells.text(cell));
            case CONCEPT -> requireNonNull(concepts).read(Cells.text(cell), doubts);
            case REFERENCE, FILE -> Value.iri(iris.entity(segment, Cells.text(cell)));
            case URI -> uri(Cells.text(cell));
            case INTEGER -> Value.number(Numbers.read(cell, options.decimal()));
            case DATE -> bound(cell, Dates.read(cell, options, doubts));
            case GEOMETRY -> Value.geometry(Geometries.read(cell, advice));
        };
    }

    public boolean accepts(String text) {
        return attempt(text) != null;
    }

    /** The shortest text that names this IRI: a local id, a language code, a prefixed name. Empty if none does. */
    public Optional<String> textOf(String iri) {
        String shortest = concepts != null
                ? concepts.textOf(iri)
                : type == ValueType.REFERENCE || type == ValueType.FILE ? iris.idOf(segment, iri) : iri;
        if (type == ValueType.STRING) {
            return Optional.of(iri).filter(text -> !iris.isLocal(text));
        }
        return Optional.ofNullable(attempt(shortest))
                .filter(value -> value.text().equals(iri))
                .map(value -> shortest);
    }

    /** Whether this label is all that a record needs to give for this concept. */
    public boolean mints(String label, String iri) {
        return concepts != null && concepts.mints(label, iri);
    }

    private @Nullable Value attempt(String text) {
        try {
            return read(text, ValueOptions.DEFAULT, doubt -> {});
        } catch (Refusal refusal) {
            return null;
        }
    }

    /** The IRI that a text field's value is, or null if it is only text. */
    public @Nullable Value asIri(Object cell) {
        String iri = iris.recognise(Cells.text(cell));
        return iri == null ? null : Value.iri(iri);
    }

    private Value uri(String text) {
        Value iri = asIri(text);
        if (iri == null) {
            throw new Refusal(
                    "bad-iri",
                    quote(text) + " is not an absolute IRI",
                    "write it in full, as in https://example.org/a; in a mapping, a `template` can add the start");
        }
        return iri;
    }

    private Value bound(Object cell, Interval interval) {
        Moment moment = lastSecond ? interval.last() : interval.first();
        if (moment == null) {
            throw new Refusal(
                    "open-date",
                    quote(cell.toString()) + " has no " + (lastSecond ? "last" : "first") + " moment for this bound",
                    "give it to the other bound or to the whole time-span, or name it under `missing`");
        }
        return Value.date(moment);
    }
}
