package io.crmpath.internal.value.cell;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies what a program gives as a value into a {@link Cell}. The copy shares no mutable state, since the
 * program may reuse its objects while another thread still expands the row.
 */
public final class JavaValues {
    private final Set<Object> ancestors = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private int items;

    private JavaValues() {}

    public static @Nullable Cell cell(@Nullable Object value) {
        if (value == null || value instanceof String) {
            return TextCell.ofNullable((String) value);
        }
        Cell scalar = JavaScalars.cell(value);
        try {
            return scalar != null ? scalar : new JavaValues().copy(value, 0);
        } catch (UnlocatedProblem problem) {
            return new UnusableCell(value.getClass().getTypeName(), problem);
        }
    }

    /** The members of a map, a Jackson object, a Java record or a bean, not yet copied. Null for any other object. */
    public static @Nullable Map<?, ?> members(Object record) {
        if (record instanceof Map<?, ?> map) {
            return map;
        }
        if (record instanceof JsonNode node) {
            Map<String, JsonNode> members = new LinkedHashMap<>();
            node.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
            return node.isObject() ? members : null;
        }
        if (isJackson3Tree(record)) {
            return parsed(record) instanceof ObjectCell object ? object.members() : null;
        }
        return record instanceof Iterable || JavaScalars.cell(record) != null ? null : Beans.members(record);
    }

    private @Nullable Cell copy(@Nullable Object value, int depth) {
        Limit.ITEMS.check(++items);
        if (value == null || value instanceof String) {
            return TextCell.ofNullable((String) value);
        }
        Cell scalar = JavaScalars.cell(value);
        if (scalar != null) {
            return scalar;
        }
        Limit.NESTING.check(depth);
        if (value instanceof Optional<?> optional) {
            return copy(optional.orElse(null), depth + 1);
        }
        if (value instanceof Map<?, ?> map) {
            return object(map, depth);
        }
        // Every Jackson node is an Iterable, and one that holds text has no items.
        if (value instanceof JsonNode node) {
            return tree(node, depth);
        }
        if (value instanceof Iterable<?> iterable && !(value instanceof Path)) {
            return isJackson3Tree(value) ? parsed(value) : list(iterable, depth);
        }
        if (value.getClass().isArray() && !(value instanceof byte[]) && !(value instanceof char[])) {
            return list(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .toList(),
                    depth);
        }
        return bean(value, depth);
    }

    private @Nullable Cell tree(JsonNode node, int depth) {
        return switch (node.getNodeType()) {
            case NULL, MISSING -> null;
            case STRING, BOOLEAN -> new TextCell(node.asText());
            case NUMBER -> copy(node.numberValue(), depth);
            case ARRAY -> list(node, depth);
            case OBJECT -> object(requireNonNull(members(node)), depth);
            case POJO -> copy(((POJONode) node).getPojo(), depth + 1);
            case BINARY -> JavaScalars.unsupported(node);
        };
    }

    /** Copies a bean, and stops at a cycle: a database entity often refers back to its parent. */
    private Cell bean(Object value, int depth) {
        if (!ancestors.add(value)) {
            return JavaScalars.unusable(
                    value.getClass().getTypeName(), "this " + value.getClass().getTypeName() + " holds itself");
        }
        Map<String, @Nullable Object> members = Beans.isPlainData(value.getClass()) ? Beans.members(value) : null;
        Cell copy = members == null ? JavaScalars.unsupported(value) : object(members, depth);
        ancestors.remove(value);
        return copy;
    }

    private ObjectCell object(Map<?, ?> members, int depth) {
        Map<String, @Nullable Cell> copy = new LinkedHashMap<>();
        members.forEach((name, value) -> copy.put(String.valueOf(name), copy(value, depth + 1)));
        return new ObjectCell(copy);
    }

    private ListCell list(Iterable<?> given, int depth) {
        List<@Nullable Cell> copy = new ArrayList<>();
        for (Object item : given) {
            copy.add(copy(item, depth + 1));
        }
        return new ListCell(copy);
    }

    /** Jackson 3 has another package, and is not a dependency. Its trees print themselves as JSON. */
    private static boolean isJackson3Tree(Object value) {
        return value.getClass().getName().startsWith("tools.jackson.databind.node.");
    }

    private static @Nullable Cell parsed(Object tree) {
        try (JsonParser parser = JsonValues.FACTORY.createParser(tree.toString())) {
            return parser.nextToken() == null ? null : JsonValues.read(parser);
        } catch (IOException e) {
            return JavaScalars.unsupported(tree);
        }
    }
}
