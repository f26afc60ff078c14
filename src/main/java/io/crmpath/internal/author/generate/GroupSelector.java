package io.crmpath.internal.author.generate;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.FieldGroup;
import io.crmpath.model.ValueType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Selects the fields of one field collection: a group of the model, or a field that is a collection. */
public final class GroupSelector {
    private GroupSelector() {}

    public static Selection of(Selection from, String spelling) {
        Optional<Field> field = from.model().field(spelling).filter(found -> isCollection(from, found));
        Optional<FieldGroup> group = group(from, spelling, FieldGroup::key)
                .or(() -> field.isPresent() ? Optional.empty() : group(from, spelling, FieldGroup::name));
        String key = group.map(FieldGroup::key).orElse(spelling);
        Optional<Slot> host = field.map(from::slot);
        List<Field> fields = from.fields().stream()
                .filter(other -> isIn(other, key)
                        || host.filter(slot ->
                                        slot.scope().contains(from.slot(other).scope()))
                                .isPresent())
                .toList();
        if (fields.isEmpty()) {
            throw unknown(from, spelling);
        }
        List<Slot> inner = host.stream()
                .flatMap(slot -> slot.subfields().byKey().values().stream())
                .filter(slot -> slot.field() != null && slot.title().collections() > 0)
                .toList();
        return new Selection(
                from.plan(),
                fields,
                inner,
                group.map(FieldGroup::name).or(() -> field.map(Field::name)).orElse(key));
    }

    /** Normalising a spelling drops the slash of a nested key, so an exact match takes precedence. */
    private static Optional<FieldGroup> group(Selection from, String spelling, Function<FieldGroup, String> name) {
        return from.model().table().groups().stream()
                .filter(group -> Spelling.fold(name.apply(group)).equals(Spelling.fold(spelling)))
                .min(Comparator.comparing(group -> !name.apply(group).equals(spelling)));
    }

    private static boolean isIn(Field field, String group) {
        return field.group()
                .filter(own -> own.equals(group) || own.startsWith(group + "/"))
                .isPresent();
    }

    private static boolean isCollection(Selection from, Field field) {
        return from.fields().contains(field) && from.slot(field).type() == ValueType.COLLECTION;
    }

    private static UnlocatedProblem unknown(Selection from, String spelling) {
        List<String> known = Stream.concat(
                        from.fields().stream().flatMap(field -> field.group().stream()),
                        from.fields().stream()
                                .filter(field -> isCollection(from, field))
                                .map(Field::key))
                .distinct()
                .toList();
        return new UnlocatedProblem(
                Code.UNKNOWN_KEY,
                quote(spelling) + " is neither a group nor a collection of " + quote(from.title()),
                known.isEmpty() ? "it has none; choose a category or a field" : Spelling.hint(spelling, known));
    }
}
