package io.crmpath.internal.value.type;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.Value;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.date.Dates;
import io.crmpath.internal.value.date.Interval;
import io.crmpath.internal.value.date.Moment;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One bound of a time-span. */
public final class DateKind implements ValueKind {
    private static final Set<String> PROPERTIES = Set.of("P81", "P81a", "P81b", "P82", "P82a", "P82b");

    @Override
    public Result result() {
        return Result.TYPED_LITERAL;
    }

    @Override
    public Fit fit(PathEnd end) {
        return end.literalFit(PROPERTIES, ".*:(date|gyear).*");
    }

    @Override
    public List<String> publishedNames() {
        return List.of("date", "datetime", "edtf");
    }

    @Override
    public ValueReader reader(ValueTarget target) {
        boolean isBound = Bound.of(target.property()).isPresent();
        boolean last =
                Bound.of(target.property()).filter(Bound::takesLastSecond).isPresent();
        return (cell, options, warnings) -> {
            Interval interval = Dates.read(cell, options, warnings);
            Moment moment = last ? interval.last() : interval.first();
            if (moment == null) {
                throw new UnlocatedProblem(
                        Code.OPEN_DATE,
                        quote(cell.toString()) + " has no " + (last ? "last" : "first") + " moment for this bound",
                        "give it to the other bound or to the whole time-span, or name it under `missing`");
            }
            if (!isBound && (interval.last() == null || interval.last().year() != moment.year())) {
                warnings.accept(UnlocatedProblem.warning(
                        Code.DOUBTFUL_DATE,
                        quote(cell.toString()) + " is a range, but " + target.property() + " holds only its beginning",
                        "end the field's path at the time-span, with `collection: timespan`"));
            }
            return Value.date(moment);
        };
    }

    @Override
    public String sample(String key, ValueTarget target) {
        return Bound.of(target.property())
                        .filter(bound -> bound == Bound.BEGIN_OF_THE_END || bound == Bound.END_OF_THE_END)
                        .isPresent()
                ? "1933"
                : "1919";
    }

    @Override
    public boolean holdsOneValue() {
        return true;
    }

    @Override
    public List<String> datatypes() {
        return List.of(Namespaces.XSD + "dateTime");
    }

    /** XSD has no limit on years, but Jena treats a year of more than nine digits as malformed. */
    @Override
    public Optional<String> alsoValid() {
        return Optional.of("^-?[0-9]{10,}-[0-9]{2}-[0-9]{2}T[0-9:.]+(Z|[-+][0-9:]+)$");
    }
}
