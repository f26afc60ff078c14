package org.example;

import io.crmpath.Models;
import io.crmpath.model.Field;
import io.crmpath.model.FieldTable;
import io.crmpath.model.ReferenceModel;

/** Prints a line for each field of the bundled models and their collections, with the columns of ModelField. */
public final class FieldList {
    private FieldList() {}

    public static void main(String[] arguments) {
        for (String name : Models.bundledNames()) {
            ReferenceModel model = Models.bundled(name);
            print(model, "", model.table());
            model.collections().forEach((key, collection) -> print(model, key, collection.table()));
        }
    }

    private static void print(ReferenceModel model, String owner, FieldTable table) {
        for (Field field : table.fields()) {
            String primary = table.groups().stream()
                    .filter(group ->
                            group.repeats() && group.key().equals(field.group().orElse("")))
                    .map(group -> group.primary())
                    .findFirst()
                    .orElse("");
            boolean repeatingCollection = field.collection()
                    .map(key -> model.collections().get(key).repeats() && !field.single())
                    .orElse(false);
            System.out.println(String.join(
                    "\t",
                    model.name(),
                    owner,
                    field.key(),
                    field.type().toString(),
                    field.collection().orElse(""),
                    field.collection()
                            .map(key -> model.collections().get(key).primary())
                            .orElse(""),
                    primary,
                    String.valueOf(!primary.isEmpty() || repeatingCollection),
                    String.valueOf(field.single()),
                    String.join(" ", field.refersTo()),
                    field.setValue().map(Field.SetValue::value).orElse("")));
        }
    }
}
