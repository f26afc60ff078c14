package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlText;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.cell.ListCell;
import io.crmpath.internal.value.cell.ObjectCell;
import io.crmpath.internal.value.cell.TextCell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The paths found in a set of records, as columns for a mapping, each with its frequency and a sample value. */
public final class Outline {
    private static final int MAX_PATHS = 5_000;

    /** Attributes that name an element's role, as in MARC's {@code datafield[@tag='100']}. */
    private static final List<String> FIELD_NAMES = List.of("tag", "code", "name", "key");

    private static final List<String> TYPES = List.of("localType", "type");

    private static final Pattern ROLE = Pattern.compile("[^\"\\[\\]\\p{Cc}]{1,200}");

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Set<String>> rolesByPath = new HashMap<>();
    private long records;

    /** One path. A path that only contains other paths has no sample. */
    public static final class Entry {
        private final String path;
        private final @Nullable Entry parent;
        private Set<String> rolesOfSameName = Set.of();
        private @Nullable String sample;
        private long records;
        private long count;
        private long lastRecord = -1;
        private long lastParentId = -1;
        private boolean repeats;
        private boolean read;

        private Entry(String path, @Nullable Entry parent) {
            this.path = path;
            this.parent = parent;
        }

        /**
         * The full path. If an attribute distinguishes elements of the same name, the step for those without the
         * attribute has a predicate such as {@code [not(@type)]}.
         */
        public String path() {
            return (parent == null ? "" : parent.path())
                    + name()
                    + rolesOfSameName.stream()
                            .map(role -> "[not(@" + role + ")]")
                            .collect(joining());
        }

        /** The path's last step. */
        public String name() {
            return path.substring(parent == null ? 0 : parent.path.length());
        }

        /** Whether this path or an ancestor repeats. */
        public boolean isInList() {
            return repeats || (parent != null && parent.isInList());
        }

        /** Whether a mapping reads this path or a descendant. */
        public boolean isRead() {
            return read;
        }

        public int depth() {
            return parent == null ? 0 : parent.depth() + 1;
        }

        public @Nullable Entry parent() {
            return parent;
        }

        public @Nullable String sample() {
            return sample;
        }

        /** How many records have this path. */
        public long records() {
            return records;
        }

        /** How often the path occurs in all records together. */
        public long count() {
            return count;
        }

        /** Whether the path ever repeats within its parent. */
        public boolean repeats() {
            return repeats;
        }
    }

    public void add(Row row) {
        add(row, node -> false);
    }

    /** Adds a record, and marks the paths of the XML nodes that a mapping reads. */
    public void add(Row row, Predicate<XmlNode> isRead) {
        if (row.header().kind() == Header.Kind.XML) {
            addDescendants(row.node(), null, isRead.test(row.node()) ? node -> true : isRead);
        } else {
            row.asObject().members().forEach((key, value) -> addValue(pointer(null, key), null, value));
        }
        records++;
    }

    public long records() {
        return records;
    }

    /** The paths, in order of first occurrence. */
    public Collection<Entry> entries() {
        return entries.values();
    }

    /** A list has the same path as its items, so a single object and a list of objects share one entry. */
    private void addValue(String path, @Nullable Entry parent, @Nullable Cell value) {
        if (value instanceof ObjectCell object && isKeyedByIds(object)) {
            addValue(
                    path + "/" + Pointer.WILDCARD,
                    parent,
                    new ListCell(new ArrayList<>(object.members().values())));
        } else if (value instanceof ListCell list) {
            list.items().forEach(item -> addValue(path, parent, item));
            Optional.ofNullable(entries.get(path)).ifPresent(entry -> entry.repeats = true);
        } else if (value != null
                && !(value instanceof TextCell text && text.text().isBlank())) {
            Entry entry = count(path, parent);
            if (entry != null && value instanceof ObjectCell object) {
                object.members().forEach((key, member) -> addValue(pointer(entry, key), entry, member));
            } else if (entry != null && entry.sample == null) {
                entry.sample = String.valueOf(value);
            }
        }
    }

    private static boolean isKeyedByIds(ObjectCell object) {
        return !object.members().isEmpty()
                && object.members().entrySet().stream()
                        .allMatch(member -> member.getValue() instanceof ObjectCell
                                && member.getKey().chars().anyMatch(Character::isDigit));
    }

    private static String pointer(@Nullable Entry parent, String key) {
        return (parent == null ? "" : parent.path) + new Pointer(List.of(key));
    }

    private void addDescendants(XmlNode element, @Nullable Entry parent, Predicate<XmlNode> isRead) {
        String before = parent == null ? "" : parent.path + "/";
        for (XmlNode attribute : element.attributes()) {
            boolean inPredicate =
                    parent != null && predicate(attribute).contains("=") && parent.path.endsWith(predicate(attribute));
            if (!inPredicate && !attribute.name().prefix().equals("xsi")) {
                String name = attribute.name().prefix().equals("xml")
                        ? attribute.name().toString()
                        : attribute.name().local();
                Entry entry = count(before + "@" + name, parent);
                sample(entry, attribute);
                markIf(isRead.test(attribute), entry);
            }
        }
        for (XmlNode child : element.children()) {
            Entry entry = child.isElement() ? countElement(before + child.name().local(), role(child), parent) : null;
            if (entry != null) {
                long parentId = records << Integer.SIZE ^ element.order();
                entry.repeats |= entry.lastParentId == parentId;
                entry.lastParentId = parentId;
                sample(
                        entry,
                        child.children().stream().anyMatch(text -> !text.text().isBlank()) ? child : null);
                markIf(isRead.test(child), entry);
                addDescendants(child, entry, isRead.test(child) ? node -> true : isRead);
            }
        }
    }

    private @Nullable Entry countElement(String path, Optional<XmlNode> role, @Nullable Entry parent) {
        Entry entry = count(path + role.map(Outline::predicate).orElse(""), parent);
        if (entry != null) {
            Set<String> roles = rolesByPath.computeIfAbsent(path, absent -> new TreeSet<>());
            role.ifPresentOrElse(attribute -> roles.add(attribute.name().local()), () -> entry.rolesOfSameName = roles);
        }
        return entry;
    }

    /**
     * The attribute that names an element's role. If the element is empty, or an only child with an id, only a type
     * counts: an attribute such as {@code name} is then more likely a value.
     */
    private static Optional<XmlNode> role(XmlNode element) {
        boolean nameIsValue = element.children().isEmpty()
                || (element.attributes().stream()
                                .anyMatch(attribute -> attribute.name().local().equals("id"))
                        && requireNonNull(element.parent()).children().stream()
                                        .filter(XmlNode::isElement)
                                        .limit(2)
                                        .count()
                                == 1);
        return Stream.concat(nameIsValue ? Stream.empty() : FIELD_NAMES.stream(), TYPES.stream())
                .flatMap(role -> element.attributes().stream()
                        .filter(attribute -> attribute.name().local().equals(role)))
                .filter(attribute -> !attribute.name().prefix().equals("xlink"))
                .findFirst();
    }

    /** The field name that an element gives in an attribute, such as the tag of a MARC {@code datafield}; or empty. */
    public static String fieldName(XmlNode element) {
        return role(element)
                .filter(role -> FIELD_NAMES.contains(role.name().local()))
                .map(XmlNode::text)
                .orElse("");
    }

    /** The predicate for an attribute. A value that would be hard to read in a path is omitted. */
    private static String predicate(XmlNode attribute) {
        String quote = attribute.text().contains("'") ? "\"" : "'";
        return "[@" + attribute.name().local()
                + (ROLE.matcher(attribute.text()).matches() ? "=" + quote + attribute.text() + quote : "") + "]";
    }

    private static void markIf(boolean read, @Nullable Entry entry) {
        for (Entry at = entry; read && at != null; at = at.parent) {
            at.read = true;
        }
    }

    private static void sample(@Nullable Entry entry, @Nullable XmlNode node) {
        if (entry != null
                && node != null
                && entry.sample == null
                && (node.isElement() || !node.text().isBlank())) {
            entry.sample = XmlText.of(node);
        }
    }

    /** Counts an occurrence of a path. Returns null for a new path if there are too many already. */
    private @Nullable Entry count(String path, @Nullable Entry parent) {
        Entry entry = entries.size() < MAX_PATHS
                ? entries.computeIfAbsent(path, absent -> new Entry(path, parent))
                : entries.get(path);
        if (entry != null) {
            entry.count++;
            entry.records += entry.lastRecord == records ? 0 : 1;
            entry.lastRecord = records;
        }
        return entry;
    }
}
