package io.crmpath.internal.author.importer.repair;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.author.importer.ImportedField;
import io.crmpath.internal.author.importer.ImportedTable;
import io.crmpath.internal.author.importer.PathNodes;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.model.load.BundledFile;
import io.crmpath.internal.model.load.ValueKinds;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.internal.value.type.ValueKind;
import io.crmpath.model.ValueType;
import java.util.List;

/** Repairs a row's value type, collection, default and id. */
final class ValueRepairs {
    private ValueRepairs() {}

    /**
     * The end of the path decides. A date for a time-span, or a number for a dimension, goes to the collection for it.
     */
    static void fitType(ImportedField field) {
        PathEnd end = PathEnd.of(field.path(), Ontology.bundled());
        ValueType fitting = ValueKinds.infer(end);
        boolean isTypedLiteral = ValueKinds.of(field.type).result() == ValueKind.Result.TYPED_LITERAL;
        String collection = end.ontology().anyIsA(end.classes(), "E52")
                ? "timespan"
                : end.ontology().anyIsA(end.classes(), "E54") ? "dimension" : "";
        if (!collection.isEmpty() && !collection.equals(field.collection)) {
            retype(field, ValueType.COLLECTION, collection);
        } else if (fitting != field.type && (field.path().endsInLiteral() || !isTypedLiteral)) {
            retype(field, fitting, "");
        } else if (!field.refersTo.isEmpty() && field.type != ValueType.REFERENCE && field.type != ValueType.FILE) {
            field.changes.add("it does not refer to " + MessageText.list(field.refersTo) + ", since it has the type "
                    + field.type);
            field.refersTo = List.of();
        }
    }

    /** The collection is unknown, but a record can still refer to the node to which it would be attached. */
    static void makeReference(ImportedField field) {
        String name = field.collection;
        retype(field, ValueKinds.infer(PathEnd.of(field.path(), Ontology.bundled())), "");
        field.refersTo =
                field.type == ValueType.REFERENCE && BundledFile.MODELS.contains(name) ? List.of(name) : List.of();
    }

    private static void retype(ImportedField field, ValueType type, String collection) {
        field.changes.add(
                "it takes " + described(type, collection) + " and not " + described(field.type, field.collection));
        field.type = type;
        field.collection = collection;
    }

    private static String described(ValueType type, String collection) {
        return collection.isEmpty() ? "the type " + type : "the collection " + quote(collection);
    }

    /**
     * A default concept on a collection's node moves to the node's type field, if there is one. Any other misplaced
     * default would be wrong data, and is dropped.
     */
    static void moveDefault(ImportedField field, ImportedTable table) {
        String value = field.defaultValue;
        if (value.isEmpty()) {
            return;
        }
        int step = field.path().steps().size();
        List<ImportedField> types = table.usable().stream()
                .filter(other -> other.path().steps().size() == step + 1
                        && other.path().last().property().text().equals("P2")
                        && other.defaultValue.isEmpty()
                        && PathNodes.identity(other.path(), step - 1)
                                .equals(PathNodes.identity(field.path(), step - 1)))
                .toList();
        field.defaultValue = "";
        if (field.type == ValueType.COLLECTION && types.size() == 1) {
            types.get(0).defaultValue = value;
            types.get(0).changes.add("it has the set value of " + quote(field.key));
            field.changes.add("its set value " + quote(value) + " is moved to " + quote(types.get(0).key));
        } else {
            field.changes.add("its set value " + quote(value) + " is left out, since it cannot be right");
        }
    }

    static void removeId(ImportedField field) {
        if (!field.id.isEmpty()) {
            field.changes.add("its id " + quote(field.id) + " is left out, since an earlier field has it");
            field.id = "";
        }
    }
}
