package io.crmpath.internal.author.generate;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The fields that a generator works on, with the plan of the whole model.
 *
 * @param inner the fields of a chosen collection that the model does not list itself
 */
public record Selection(Plan plan, List<Field> fields, List<Slot> inner, String title) {

    public Selection(Plan plan, List<Field> fields, String title) {
        this(plan, fields, List.of(), title);
    }

    public ReferenceModel model() {
        return plan.model();
    }

    public Slot slot(Field field) {
        return requireNonNull(plan.slots().byKey().get(field.key()));
    }

    /** The slots of the fields, each followed by its inner slots. Every slot has a field. */
    public List<Slot> slots() {
        return fields.stream()
                .flatMap(field -> Stream.concat(Stream.of(slot(field)), innerOf(field).stream()))
                .toList();
    }

    public List<Slot> innerOf(Field field) {
        return inner.stream()
                .filter(slot -> slot.key().startsWith(field.key() + "/"))
                .toList();
    }

    /** Applies {@code show} to each selected field and the key by which a record addresses it. */
    public <T> List<T> rows(BiFunction<String, Field, T> show) {
        return slots().stream()
                .map(slot -> show.apply(slot.key(), requireNonNull(slot.field())))
                .toList();
    }

    /** One selection for each category, in the order of the model. */
    public List<Selection> byCategory() {
        Map<String, List<Field>> categories = new LinkedHashMap<>();
        fields.forEach(field -> categories
                .computeIfAbsent(field.category().isEmpty() ? "Fields" : field.category(), name -> new ArrayList<>())
                .add(field));
        return categories.entrySet().stream()
                .map(category -> new Selection(plan, category.getValue(), inner, category.getKey()))
                .toList();
    }

    /** Describes a field's type, with its collection or target models and its set value. */
    public static String typeOf(Field field) {
        return field.type()
                + field.collection()
                        .map(name -> ": " + name)
                        .orElse(field.refersTo().isEmpty() ? "" : ": " + String.join(", ", field.refersTo()))
                + field.setValue()
                        .map(set -> (set.fixed() ? "; fixed " : "; default ") + set.value())
                        .orElse("");
    }
}
