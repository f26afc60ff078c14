package io.crmpath.cli;

import static java.util.Objects.requireNonNull;

import io.crmpath.internal.analyse.match.MatchRoles;
import io.crmpath.internal.model.ModelDetails;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.write.linkedart.ApiFields;
import io.crmpath.model.Field;
import io.crmpath.model.FieldTable;
import io.crmpath.model.MatchRole;
import io.crmpath.model.ReferenceModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of the keys that a model takes: its own fields, and then those of each collection that it uses. */
public final class FieldListing {
    private final boolean paths;

    /** @param paths whether the last column shows each field's path, and not its description */
    public FieldListing(boolean paths) {
        this.paths = paths;
    }

    /**
     * The header and the rows. Whether a field fits the Linked Art API is known only for a model that can be compiled.
     */
    public List<List<String>> rows(ReferenceModel model, boolean compiles) {
        Plan plan = compiles ? Plan.withoutBase(model) : null;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "KEY", "ID", "TYPE", "REPEATS WITH", "LINKED ART", "MATCH", "NAME", paths ? "PATH" : "DESCRIPTION"));
        rows.add(List.of("id", "", "id", "", "", "", "Id", paths ? "" : "The entity's id or IRI. Required."));
        if (model.field("label").isEmpty()) {
            rows.add(List.of(
                    "label",
                    "",
                    "string",
                    "",
                    "",
                    "name",
                    "Label",
                    paths ? "->rdfs:label->rdf:literal" : "A display label for the entity."));
        }
        for (Field field : model.fields()) {
            Slot slot = plan == null ? null : plan.slots().byKey().get(field.key());
            rows.add(row("", field, model.table(), Stream.ofNullable(slot).toList(), plan));
        }
        ModelDetails.of(model)
                .disabledIn(model.table())
                .forEach(field -> rows.add(List.of(
                        field.key(), field.id().orElse(""), "disabled", "", "", "", field.name(), field.reason())));
        model.collections().forEach((key, collection) -> {
            rows.add(Collections.nCopies(rows.get(0).size(), ""));
            List<Slot> hosts = plan == null ? List.of() : hostsOf(key, plan);
            for (Field field : collection.table().fields()) {
                rows.add(row(
                        "<" + key + ">/",
                        field,
                        collection.table(),
                        hosts.stream()
                                .map(host ->
                                        requireNonNull(host.subfields().byKey().get(field.key())))
                                .toList(),
                        plan));
            }
        });
        return rows;
    }

    /** The fields, up to three collections deep, to which this collection is attached. */
    private static List<Slot> hostsOf(String collection, Plan plan) {
        return plan.slotsToDepth(3).stream()
                .filter(slot ->
                        slot.field() != null && slot.field().collection().equals(Optional.of(collection)))
                .toList();
    }

    /** A collection's field is inside the Linked Art API if it is inside for any field that uses the collection. */
    private static String linkedArtStatus(List<Slot> slots) {
        return slots.isEmpty() ? "" : slots.stream().anyMatch(ApiFields::isInDocument) ? "inside" : "outside";
    }

    private static String role(List<Slot> slots, Plan plan) {
        return slots.stream()
                .map(slot -> MatchRoles.of(slot, plan))
                .filter(role -> role != MatchRole.NONE)
                .findFirst()
                .map(MatchRole::toString)
                .orElse("");
    }

    private List<String> row(String prefix, Field field, FieldTable table, List<Slot> slots, @Nullable Plan plan) {
        String primary = table.groups().stream()
                .filter(group -> field.group().equals(Optional.of(group.key())))
                .flatMap(group -> Stream.ofNullable(group.primary()))
                .findFirst()
                .orElse("");
        return List.of(
                prefix + field.key(),
                field.id().orElse(""),
                field.collection()
                        .map(collection -> "<" + collection + ">")
                        .orElse(field.type().toString()),
                primary,
                linkedArtStatus(slots),
                plan == null ? "" : role(slots, plan),
                field.name(),
                paths ? field.route().toString() : field.description());
    }
}
