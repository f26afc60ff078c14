package io.crmpath.internal.author.suggest;

import io.crmpath.internal.read.Header;
import io.crmpath.internal.read.Outline;
import io.crmpath.internal.read.Pointer;
import io.crmpath.internal.read.Row;
import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Guesses {@code records} from the start of a JSON or XML file: it descends into the child that holds most of the
 * content, until it reaches a list.
 */
final class RecordsGuess {

    private static final double DOMINANT_FRACTION = 0.7;
    private static final int MIN_KEYED_RECORDS = 4;

    private RecordsGuess() {}

    /** Empty for a table, and if the top of the file holds the records or is the one record. */
    static Optional<String> in(Row sample) {
        if (sample.header().kind() == Header.Kind.XML) {
            return inXml(List.of(sample.node()), countNodes(sample.node()));
        }
        return sample.header().names().equals(List.of(Row.SELF))
                        && sample.cell(0) instanceof ListCell top
                        && top.items().size() == 1
                        && top.items().get(0) instanceof ObjectCell object
                ? inJson(object, "", values(object))
                : Optional.empty();
    }

    private static Optional<String> inXml(List<XmlNode> elements, long total) {
        if (elements.size() > 1) {
            // LIDO repeats the parts of one record for each language.
            if (elements.stream().map(RecordsGuess::attributes).allMatch(List.of("xml:lang")::equals)) {
                return Optional.empty();
            }
            // MARC's datafield and similar elements are the fields of one record.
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
                .filter(named ->
                        named.stream().mapToLong(RecordsGuess::countNodes).sum() > DOMINANT_FRACTION * total)
                .findFirst()
                .flatMap(named -> inXml(
                        named,
                        named.stream().mapToLong(RecordsGuess::countNodes).sum()));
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

    private static long countNodes(XmlNode element) {
        return 1
                + element.attributes().size()
                + element.children().stream()
                        .filter(XmlNode::isElement)
                        .mapToLong(RecordsGuess::countNodes)
                        .sum();
    }

    private static Optional<String> inJson(@Nullable Cell value, String pointer, long total) {
        if (value instanceof ListCell list) {
            return list.items().stream().allMatch(ObjectCell.class::isInstance)
                    ? Optional.of(pointer + "/*")
                    : Optional.empty();
        }
        if (!(value instanceof ObjectCell object)) {
            return Optional.empty();
        }
        if (isKeyedList(object)) {
            return Optional.of(pointer + "/*");
        }
        return object.members().entrySet().stream()
                .filter(member -> values(member.getValue()) > DOMINANT_FRACTION * total)
                .findFirst()
                .flatMap(member -> inJson(
                        member.getValue(), pointer + new Pointer(List.of(member.getKey())), values(member.getValue())));
    }

    /** Whether all members are objects that have a key in common. */
    private static boolean isKeyedList(ObjectCell object) {
        Collection<@Nullable Cell> members = object.members().values();
        return members.size() >= MIN_KEYED_RECORDS
                && members.iterator().next() instanceof ObjectCell first
                && first.members().keySet().stream()
                        .anyMatch(key -> members.stream()
                                .allMatch(other -> other instanceof ObjectCell member && member.has(key)));
    }

    private static long values(@Nullable Cell value) {
        return 1
                + Cells.children(value).stream().mapToLong(RecordsGuess::values).sum();
    }
}
