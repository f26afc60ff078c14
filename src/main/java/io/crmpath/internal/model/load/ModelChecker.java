package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.value.type.PathEnd;
import io.crmpath.internal.value.type.ValueKind;
import io.crmpath.model.Field;
import io.crmpath.model.FieldCollection;
import io.crmpath.model.FieldTable;
import io.crmpath.model.PathNode;
import io.crmpath.model.Route;
import io.crmpath.model.ValueType;
import io.crmpath.ontology.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks that a table's fields make sense, one by one and together. The terms of their paths are checked earlier, while
 * the graph is built.
 */
final class ModelChecker {
    private final Ontology ontology;
    private final Map<String, FieldCollection> collections;
    private final Problems findings;

    ModelChecker(Ontology ontology, Map<String, FieldCollection> collections, Problems findings) {
        this.ontology = ontology;
        this.collections = collections;
        this.findings = findings;
    }

    void check(FieldTable table) {
        checkKeys(table.fields());
        for (Field field : table.fields()) {
            checkType(field);
            checkCollection(field);
            field.linkedArt().ifPresent(route -> checkLinkedArt(field, route));
            field.setValue().ifPresent(set -> checkSetValue(field, set.value()));
        }
        new PathOverlapChecker(table, findings).check();
    }

    private void checkLinkedArt(Field field, Route route) {
        boolean endsAtNode = route.last().to() != null;
        if (field.type() == ValueType.COLLECTION || endsAtNode != field.type().namesNode()) {
            findings.error(
                    Code.TYPE_MISMATCH,
                    field.position(),
                    quote(field.key()) + " has the type " + field.type()
                            + ", which its path for Linked Art cannot carry",
                    "end `linkedArt` at a class for a concept or reference, and at a literal for any other value; a collection has none");
        }
    }

    private void checkSetValue(Field field, String value) {
        String aat = value.replaceFirst("^(aat:|https?://vocab.getty.edu/aat/)", "");
        if (field.type() == ValueType.COLLECTION) {
            findings.error(
                    Code.MISPLACED_SET_VALUE,
                    field.position(),
                    quote(field.key()) + " is a collection, and cannot hold " + quote(value),
                    "move the set value to one of the collection's fields");
        } else if (!aat.equals(value) && field.type() == ValueType.REFERENCE) {
            findings.warning(
                    Code.MISPLACED_SET_VALUE,
                    field.position(),
                    quote(field.key()) + " is a reference, but its set value " + quote(value) + " is a concept",
                    "move it to a field for a type, or remove it");
        }
        if (!aat.equals(value) && !aat.matches("300\\d{6}")) {
            findings.warning(
                    Code.MALFORMED_ID,
                    field.position(),
                    quote(value) + " is not an AAT id, which has nine digits from 300 on",
                    "look the concept up in the AAT");
        }
    }

    private void checkKeys(List<Field> fields) {
        Map<String, Field> owners = new HashMap<>();
        for (Field field : fields) {
            if (Spelling.fold(field.key()).equals("id")) {
                findings.error(
                        Code.REPEATED_KEY,
                        field.position(),
                        "the key \"id\" is taken by the record's own id",
                        "choose another key, such as identifier");
            }
            for (String spelling :
                    Stream.concat(Stream.of(field.key()), field.id().stream()).toList()) {
                Field owner = owners.putIfAbsent(Spelling.fold(spelling), field);
                if (owner != null && !owner.equals(field)) {
                    findings.error(
                            Code.REPEATED_KEY,
                            field.position(),
                            quote(spelling) + " also names the field on line "
                                    + owner.position().line(),
                            "give each field a key and an id of its own; case and punctuation do not tell them apart");
                }
            }
        }
    }

    private void checkType(Field field) {
        PathNode end = field.route().last().to();
        ValueType type = field.type();
        if (!field.refersTo().isEmpty() && type != ValueType.REFERENCE && type != ValueType.FILE) {
            findings.warning(
                    Code.TYPE_MISMATCH,
                    field.position(),
                    quote(field.key()) + " refers to " + field.refersTo().get(0) + ", but has the type " + type,
                    "if the entity itself is meant, end the path at its node and use `type: reference`");
        }
        PathEnd literal = new PathEnd(field.route().last().property(), List.of(), "", ontology);
        Optional<ValueType> required = Arrays.stream(ValueType.values())
                .filter(other -> ValueKinds.of(other).fit(literal) == ValueKind.Fit.BY_PROPERTY)
                .findFirst();
        if (end == null && (type.namesNode() || type == ValueType.COLLECTION)) {
            mismatch(
                    field,
                    "a literal",
                    "use `type: " + required.orElse(ValueType.STRING) + "`, or end the path at a class");
        } else if (end == null && required.isPresent() && required.get() != type) {
            findings.warning(
                    Code.TYPE_MISMATCH,
                    field.position(),
                    quote(field.key()) + " has the type " + type + ", but "
                            + field.route().last().property() + " takes another",
                    "use `type: " + required.get() + "`");
        } else if (end != null && ValueKinds.of(type).result() == ValueKind.Result.TYPED_LITERAL) {
            mismatch(
                    field,
                    end.toString(),
                    "lead the path on to a literal, or use a collection such as timespan or dimension");
        } else if (end != null
                && type == ValueType.CONCEPT
                && !ontology.anyIsA(end.classes(), "E55")
                && !ontology.anyIsA(end.classes(), "skos:Concept")) {
            findings.warning(
                    Code.TYPE_MISMATCH,
                    field.position(),
                    quote(field.key()) + " is a concept, but its path ends at " + end
                            + ", which is not a subclass of E55 Type",
                    "use `type: reference`, unless equal labels are to mean the same thing");
        }
    }

    private void mismatch(Field field, String end, String hint) {
        findings.error(
                Code.TYPE_MISMATCH,
                field.position(),
                quote(field.key()) + " has the type " + field.type() + ", but its path ends at " + end,
                hint);
    }

    private void checkCollection(Field field) {
        String name = field.collection().orElse("");
        FieldCollection collection = collections.get(name);
        PathNode end = field.route().last().to();
        if (field.type() != ValueType.COLLECTION) {
            if (!name.isEmpty()) {
                findings.error(
                        Code.TYPE_MISMATCH,
                        field.position(),
                        quote(field.key()) + " names a collection, but has the type " + field.type(),
                        "remove `type` or `collection`");
            }
        } else if (collection == null) {
            findings.error(
                    Code.UNKNOWN_COLLECTION,
                    field.position(),
                    name.isEmpty()
                            ? quote(field.key()) + " names no collection"
                            : quote(name) + " is not a known collection",
                    Spelling.hint(
                            name,
                            BundledFile.COLLECTIONS,
                            "define it under `collections`, or use one of "
                                    + MessageText.list(BundledFile.COLLECTIONS)));
        } else if (end != null
                && !related(end.classes(), collection.table().graph().root().classes())) {
            findings.error(
                    Code.TYPE_MISMATCH,
                    field.position(),
                    "the collection " + quote(name) + " describes "
                            + collection.table().graph().root() + ", but the path of " + quote(field.key())
                            + " ends at " + end,
                    "change the collection or the path's last class");
        }
    }

    private boolean related(List<Term> these, List<Term> those) {
        return these.stream()
                .anyMatch(
                        one -> those.stream().anyMatch(other -> ontology.isA(one, other) || ontology.isA(other, one)));
    }
}
