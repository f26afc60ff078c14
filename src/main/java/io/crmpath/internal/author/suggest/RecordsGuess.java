package io.crmpath.internal.author.suggest;

import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.XmlNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Guesses {@code records} from the start of a JSON or XML file: it goes down through whatever holds most of the file, until
 * that is a list.
 */
final class RecordsGuess {

    private static final double MOST = 0.7;
    private static final int FEWEST_KEYED_RECORDS = 4;

    private RecordsGuess() {}

    /** Empty for a table, and if the top of the file holds the records or is the one record. */
    static Optional<String> in(Row survey) {
        if (survey.header().kind() == Header.Kind.XML) {
            return among(List.of(survey.node()), nodes(survey.node()));
        }
        return survey.header().names().equals(List.of(Row.SELF))
                        && survey.cell(0) instanceof List<?> top
                        && top.size() == 1
                        && top.get(0) instanceof Map<?, ?> object
                ? within(object, "", values(object))
                : Optional.empty();
    }

    private static Optional<String> among(List<XmlNode> elements, long whole) {
        if (elements.size() > 1) {
            // LIDO repeats the parts of one record for each language.
            if (elements.stream().map(RecordsGuess::attributes).allMatch(List.of("xml:lang")::equals)) {
                return Optional.empty();
            }
            // MARC's datafield and its like are the fields of one record.
            return elements.stream().map(Outline::fieldName).distinct().count() > 1
                            && elements.stream().allMatch(RecordsGuess::isFlat)
                    ? Optional.empty()
                    : Optional.of(elements.get(0).path());
        }
        return elements.get(0).children().stream()
                .filter(XmlNode::isElement)
                .collect(Collectors.groupingBy(child -> child.name().local()))
                .values()
                .stream()
                .filter(named -> named.stream().mapToLong(RecordsGuess::nodes).sum() > MOST * whole)
                .findFirst()
                .flatMap(named -> among(
                        named, named.stream().mapToLong(RecordsGuess::nodes).sum()));
    }

    private static List<String> attributes(XmlNode element) {
        return element.attributes().stream()
                .map(attribute -> attribute.name().toString())
                .toList();
    }

    private static boolean isFlat(XmlNode element) {
        return element.children().stream()
                        .filter(XmlNode::isElement)
                        .map(XmlNode::name)
                        .distinct()
                        .count()
                < 2;
    }

    private static long nodes(XmlNode element) {
        return 1
                + element.attributes().size()
                + element.children().stream()
                        .filter(XmlNode::isElement)
                        .mapToLong(RecordsGuess::nodes)
                        .sum();
    }

    private static Optional<String> within(@Nullable Object value, String pointer, long whole) {
        if (value instanceof List<?> items) {
            return items.stream().allMatch(Map.class::isInstance) ? Optional.of(pointer + "/*") : Optional.empty();
        }
        if (!(value instanceof Map<?, ?> object)) {
            return Optional.empty();
        }
        if (isKeyedList(object)) {
            return Optional.of(pointer + "/*");
        }
        return object.entrySet().stream()
                .filter(member -> values(member.getValue()) > MOST * whole)
                .findFirst()
                .flatMap(member -> within(
                        member.getValue(),
                        pointer + new Pointer(List.of(String.valueOf(member.getKey()))),
                        values(member.getValue())));
    }

    /** Whether all members are objects that have a key in common. */
    private static boolean isKeyedList(Map<?, ?> object) {
        Collection<?> members = object.values();
        return members.size() >= FEWEST_KEYED_RECORDS
                && members.iterator().next() instanceof Map<?, ?> first
                && first.keySet().stream()
                        .anyMatch(key -> members.stream()
                                .allMatch(other -> other instanceof Map<?, ?> map && map.containsKey(key)));
    }

    private static long values(@Nullable Object value) {
        Collection<?> inside = value instanceof Map<?, ?> object
                ? object.values()
                : value instanceof List<?> items ? items : List.of();
        return 1 + inside.stream().mapToLong(RecordsGuess::values).sum();
    }
}
