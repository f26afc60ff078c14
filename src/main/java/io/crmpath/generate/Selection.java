package io.crmpath.generate;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.plan.Plan;
import io.crmpath.internal.plan.Slot;
import io.crmpath.model.Field;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of a model that something is generated for, with the plan of the whole model behind them. */
record Selection(Plan plan, List<Field> fields, String title) {

    ReferenceModel model() {
        return plan.model();
    }

    Slot slot(Field field) {
        return requireNonNull(plan.slots().byKey().get(field.key()));
    }

    List<Slot> slots() {
        return fields.stream().map(this::slot).toList();
    }

    /** One selection for each category, in the order of the model. */
    List<Selection> byCategory() {
        Map<String, List<Field>> categories = new LinkedHashMap<>();
        fields.forEach(field -> categories
                .computeIfAbsent(field.category().isEmpty() ? "Fields" : field.category(), name -> new ArrayList<>())
                .add(field));
        return categories.entrySet().stream()
                .map(category -> new Selection(plan, category.getValue(), category.getKey()))
                .toList();
    }

    /** What a field takes, in words. */
    static String typeOf(Field field) {
        return field.type()
                + field.collection()
                        .map(name -> ": " + name)
                        .orElse(field.refersTo().isEmpty() ? "" : ": " + String.join(", ", field.refersTo()))
                + field.setValue()
                        .map(set -> (set.fixed() ? "; fixed " : "; default ") + set.value())
                        .orElse("");
    }
}
