package io.crmpath.internal.author.generate.researchspace;

import io.crmpath.internal.author.generate.Queries;
import io.crmpath.internal.author.generate.Selection;
import io.crmpath.internal.base.yaml.YamlText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.PlanNode;
import io.crmpath.internal.model.plan.PlanStep;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.value.iri.IriSyntax;
import io.crmpath.internal.write.UsedPrefixes;
import io.crmpath.model.Field;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;

/** Field definitions for ResearchSpace, as YAML. */
public final class ResearchSpaceFields {
    private static final String CONTAINER = "http://www.metaphacts.com/ontologies/platform#fieldDefinitionContainer";

    private final Plan plan;
    private final Queries queries;
    private final StringBuilder text = new StringBuilder();

    private ResearchSpaceFields(Plan plan) {
        this.plan = plan;
        this.queries = new Queries(plan);
    }

    public static String write(Selection selection) {
        ResearchSpaceFields file = new ResearchSpaceFields(selection.plan());
        Plan plan = selection.plan();
        file.text
                .append("# Made by `crmpath generate researchspace`. Replace ")
                .append(plan.iris().base())
                .append(" with your own base.\n");
        file.setting(
                "",
                "prefix",
                plan.iris().base() + "fields/" + IriSyntax.encodeId(plan.model().name()) + "/");
        file.setting("", "container", CONTAINER);
        file.text.append("namespaces:\n");
        UsedPrefixes.of(plan.model()).forEach((prefix, iri) -> file.setting("  ", YamlText.scalar(prefix), iri));
        file.text.append("\nfields:\n");
        slots(selection).forEach(file::field);
        return file.text.toString();
    }

    /** The chosen fields with those of their collections, and for a whole model the entity's label. */
    public static List<Slot> slots(Selection selection) {
        Stream<Slot> label = selection.fields().equals(selection.model().fields())
                ? Stream.of(selection.plan().slots().label())
                : Stream.empty();
        Stream<Slot> fields = selection.fields().stream()
                .map(selection::slot)
                .flatMap(slot -> slot.type() == ValueType.COLLECTION
                        ? slot.subfields().byKey().values().stream()
                        : Stream.of(slot));
        return Stream.concat(label, fields)
                .flatMap(Queries::valueSlots)
                .flatMap(slot -> switch (slot.form()) {
                    case COLLECTION -> Stream.of(slot.subfields().label());
                    case NODE_OR_LABEL -> Stream.of(slot, slot.subfields().label());
                    default -> Stream.of(slot);
                })
                .distinct()
                .toList();
    }

    private void field(Slot slot) {
        String indent = "    ";
        text.append('\n');
        setting("  - ", "id", slot.key().replace('/', '-'));
        setting(indent, "label", slot.title().name());
        Optional.ofNullable(slot.field())
                .map(Field::description)
                .filter(words -> !words.isEmpty())
                .ifPresent(words -> setting(indent, "description", words));
        PlanNode end = slot.last().to();
        String datatype = end != null
                ? Namespaces.XSD + "anyURI"
                : slot.type() == ValueType.INTEGER
                        ? Namespaces.XSD + "decimal"
                        : slot.kind().datatypes().get(0);
        setting(indent, "datatype", queries.term(NodeFactory.createURI(datatype)));
        setting(indent, "domain", queries.term(plan.entity().types().get(0)));
        if (end != null) {
            setting(indent, "range", queries.term(end.types().get(0)));
        }
        if (slot.single() && !slot.scope().repeatsWithin(plan.root())) {
            text.append(indent).append("maxOccurs: 1\n");
        }
        ResearchSpaceInsert insert = new ResearchSpaceInsert(plan, queries, slot);
        insert.leftOut()
                .forEach(path -> text.append(indent)
                        .append("# Not inserted, since it needs the node of another field: ")
                        .append(YamlText.comment(path))
                        .append('\n'));
        text.append(indent).append("queries:\n");
        query("select", select(slot));
        query("insert", insert.query());
        query("delete", delete(slot));
    }

    private List<String> select(Slot slot) {
        boolean named = slot.last().to() != null;
        List<String> lines = new ArrayList<>(List.of("SELECT DISTINCT ?value" + (named ? " ?label" : "") + " WHERE {"));
        lines.addAll(pattern(slot, "?value"));
        if (named) {
            lines.add("  OPTIONAL { ?value rdfs:label ?label }");
        }
        lines.add("}");
        return lines;
    }

    /** Deletes only the value, not its node: the node may hold other fields, and an edit is a delete and an insert. */
    private List<String> delete(Slot slot) {
        List<String> lines = new ArrayList<>(List.of(
                "DELETE {",
                "  " + variable(slot.path().size() - 1) + " "
                        + queries.term(slot.last().predicate()) + " $value .",
                "} WHERE {"));
        lines.addAll(pattern(slot, "$value"));
        lines.add("}");
        return lines;
    }

    private List<String> pattern(Slot slot, String value) {
        List<PlanStep> path = slot.path();
        return IntStream.range(0, path.size())
                .mapToObj(i ->
                        queries.follow(variable(i), path.get(i), i == path.size() - 1 ? value : variable(i + 1), slot))
                .flatMap(List::stream)
                .distinct()
                .map(line -> "  " + line)
                .toList();
    }

    private static String variable(int steps) {
        return steps == 0 ? "$subject" : "?n" + steps;
    }

    /** A YAML block scalar keeps a query readable, but cannot escape control characters. */
    private void query(String kind, List<String> lines) {
        if (lines.stream().allMatch(line -> YamlText.comment(line).equals(line))) {
            text.append("      - ")
                    .append(kind)
                    .append(": |-\n")
                    .append(String.join("\n", lines).indent(10));
        } else {
            setting("      - ", kind, String.join("\n", lines));
        }
    }

    private void setting(String indent, String name, String value) {
        text.append(indent)
                .append(name)
                .append(": ")
                .append(YamlText.scalar(value))
                .append('\n');
    }
}
