package io.crmpath.docs;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.crmpath.internal.base.option.Option;
import io.crmpath.internal.base.option.OptionSet;
import io.crmpath.internal.map.rule.SourceOptions;
import io.crmpath.internal.read.ReadOptions;
import io.crmpath.internal.value.ColumnOptions;
import io.crmpath.model.ValueType;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Puts the declared options and value types into the JSON Schemas. All else in those files is edited there, and kept. */
final class Schemas {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int WIDTH = 120;

    private Schemas() {}

    static String withOptions(String mappingSchema) throws IOException {
        JsonNode schema = JSON.readTree(mappingSchema);
        declare(ColumnOptions.ALL, schema.requiredAt("/properties"));
        declare(SourceOptions.FOR_VOCABULARIES, schema.requiredAt("/properties"));
        declare(SourceOptions.ALL, schema.requiredAt("/$defs/source/anyOf/1/properties"));
        declare(ReadOptions.ALL, schema.requiredAt("/properties/input/properties"));
        return laidOut("", schema, "") + "\n";
    }

    static String withValueTypes(String modelSchema) throws IOException {
        JsonNode schema = JSON.readTree(modelSchema);
        ArrayNode types = ((ObjectNode) schema.requiredAt("/$defs/field/properties/type")).putArray("enum");
        Arrays.stream(ValueType.values()).map(ValueType::toString).forEach(types::add);
        return laidOut("", schema, "") + "\n";
    }

    private static void declare(OptionSet options, JsonNode properties) {
        options.options().forEach(option -> ((ObjectNode) properties).set(option.name(), entry(option)));
    }

    private static JsonNode entry(Option<?> option) {
        ObjectNode entry = JSON.createObjectNode().put("description", option.help());
        return switch (option.form()) {
            case TEXT -> entry.put("$ref", "#/$defs/text");
            case LIST -> entry.put("$ref", "#/$defs/texts");
            case COUNT -> entry.put("type", "integer").put("minimum", 0);
            case FLAG -> entry.put("type", "boolean");
            case CHOICE -> entry.set("enum", JSON.valueToTree(option.choices()));
        };
    }

    /** A value after its key: on one line if that fits, and otherwise with a line for each member. Jackson's printers know no width. */
    private static String laidOut(String key, JsonNode value, String indent) {
        String line = indent + key + oneLine(value);
        if (line.length() < WIDTH || !value.isContainerNode()) {
            return line;
        }
        return members(value).stream()
                .map(member -> laidOut(member.getKey(), member.getValue(), indent + "  "))
                .collect(joining(",\n", indent + key + opening(value) + "\n", "\n" + indent + closing(value)));
    }

    private static String oneLine(JsonNode value) {
        return value.isContainerNode()
                ? members(value).stream()
                        .map(member -> member.getKey() + oneLine(member.getValue()))
                        .collect(joining(", ", opening(value), closing(value)))
                : value.toString();
    }

    /** The members, each with the text that precedes it: its key in an object, and nothing in an array. */
    private static List<Map.Entry<String, JsonNode>> members(JsonNode container) {
        return container.isArray()
                ? container.valueStream().map(item -> Map.entry("", item)).toList()
                : container
                        .propertyStream()
                        .map(member -> Map.entry(TextNode.valueOf(member.getKey()) + ": ", member.getValue()))
                        .toList();
    }

    private static String opening(JsonNode container) {
        return container.isArray() ? "[" : "{";
    }

    private static String closing(JsonNode container) {
        return container.isArray() ? "]" : "}";
    }
}
