package io.crmpath.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.internal.read.xpath.XmlNode;
import io.crmpath.internal.read.xpath.XmlText;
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

/** The paths that some records have, as columns for a mapping, with how often each occurs and a value of it. */
public final class Outline {
    private static final int MOST_PATHS = 5_000;

    /** Attributes that say what an element is, as in MARC's {@code datafield[@tag='100']}. */
    private static final List<String> FIELD_NAMES = List.of("tag", "code", "name", "key");

    private static final List<String> TYPES = List.of("localType", "type");

    private static final Pattern ROLE = Pattern.compile("[^\"\\[\\]\\p{Cc}]{1,200}");

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Set<String>> rolesByPath = new HashMap<>();
    private long records;

    /** A path. One that only holds others has no sample. */
    public static final class Entry {
        private final String path;
        private final @Nullable Entry parent;
        private Set<String> rolesOfNamesakes = Set.of();
        private @Nullable String sample;
        private long records;
        private long count;
        private long lastRecord = -1;
        private long lastHolder = -1;
        private boolean repeats;
        private boolean read;

        private Entry(String path, @Nullable Entry parent) {
            this.path = path;
            this.parent = parent;
        }

        /** Where namesakes are told apart by an attribute, one without it says so. */
        public String path() {
            return (parent == null ? "" : parent.path())
                    + name()
                    + rolesOfNamesakes.stream()
                            .map(role -> "[not(@" + role + ")]")
                            .collect(joining());
        }

        /** Its last step. */
        public String name() {
            return path.substring(parent == null ? 0 : parent.path.length());
        }

        /** Whether it or something around it repeats. */
        public boolean isInList() {
            return repeats || (parent != null && parent.isInList());
        }

        /** Whether a mapping reads it, or something inside it. */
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

        /** How many records have it. */
        public long records() {
            return records;
        }

        /** How often it occurs in all. */
        public long count() {
            return count;
        }

        /** Whether it is ever a list in what holds it. */
        public boolean repeats() {
            return repeats;
        }
    }

    public void add(Row row) {
        add(row, node -> false);
    }

    /** Also notes which paths have the nodes of XML that a mapping reads. */
    public void add(Row row, Predicate<XmlNode> isRead) {
        if (row.header().kind() == Header.Kind.XML) {
            addInside(row.node(), null, isRead.test(row.node()) ? node -> true : isRead);
        } else {
            row.asObject().forEach((key, value) -> addValue(pointer(null, key), null, value));
        }
        records++;
    }

    public long records() {
        return records;
    }

    /** In the order in which they first occur. */
    public Collection<Entry> entries() {
        return entries.values();
    }

    /** A list has the path of its items, so that a lone object among lists of them is the same thing. */
    private void addValue(String path, @Nullable Entry parent, @Nullable Object value) {
        if (value instanceof Map<?, ?> object && isKeyedByIds(object)) {
            addValue(path + "/" + Pointer.EVERY, parent, new ArrayList<>(object.values()));
        } else if (value instanceof List<?> items) {
            items.forEach(item -> addValue(path, parent, item));
            Optional.ofNullable(entries.get(path)).ifPresent(entry -> entry.repeats = true);
        } else if (value != null && !(value instanceof String text && text.isBlank())) {
            Entry entry = count(path, parent);
            if (entry != null && value instanceof Map<?, ?> members) {
                members.forEach((key, member) -> addValue(pointer(entry, String.valueOf(key)), entry, member));
            } else if (entry != null && entry.sample == null) {
                entry.sample = String.valueOf(value);
            }
        }
    }

    private static boolean isKeyedByIds(Map<?, ?> object) {
        return !object.isEmpty()
                && object.entrySet().stream()
                        .allMatch(member -> member.getValue() instanceof Map
                                && String.valueOf(member.getKey()).chars().anyMatch(Character::isDigit));
    }

    private static String pointer(@Nullable Entry parent, String key) {
        return (parent == null ? "" : parent.path) + new Pointer(List.of(key));
    }

    private void addInside(XmlNode element, @Nullable Entry parent, Predicate<XmlNode> isRead) {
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
                long holder = records << Integer.SIZE ^ element.order();
                entry.repeats |= entry.lastHolder == holder;
                entry.lastHolder = holder;
                sample(
                        entry,
                        child.children().stream().anyMatch(text -> !text.text().isBlank()) ? child : null);
                markIf(isRead.test(child), entry);
                addInside(child, entry, isRead.test(child) ? node -> true : isRead);
            }
        }
    }

    private @Nullable Entry countElement(String path, Optional<XmlNode> role, @Nullable Entry parent) {
        Entry entry = count(path + role.map(Outline::predicate).orElse(""), parent);
        if (entry != null) {
            Set<String> roles = rolesByPath.computeIfAbsent(path, absent -> new TreeSet<>());
            role.ifPresentOrElse(
                    attribute -> roles.add(attribute.name().local()), () -> entry.rolesOfNamesakes = roles);
        }
        return entry;
    }

    /** The attribute that says what an element is. If the element is empty, or an only child with an id, a name is more likely its value. */
    private static Optional<XmlNode> role(XmlNode element) {
        boolean isThing = element.children().isEmpty()
                || (element.attributes().stream()
                                .anyMatch(attribute -> attribute.name().local().equals("id"))
                        && requireNonNull(element.parent()).children().stream()
                                        .filter(XmlNode::isElement)
                                        .limit(2)
                                        .count()
                                == 1);
        return Stream.concat(isThing ? Stream.empty() : FIELD_NAMES.stream(), TYPES.stream())
                .flatMap(role -> element.attributes().stream()
                        .filter(attribute -> attribute.name().local().equals(role)))
                .filter(attribute -> !attribute.name().prefix().equals("xlink"))
                .findFirst();
    }

    /** What kind of field an element says that it is, as MARC's {@code datafield} does by its tag; empty if it does not. */
    public static String fieldName(XmlNode element) {
        return role(element)
                .filter(role -> FIELD_NAMES.contains(role.name().local()))
                .map(XmlNode::text)
                .orElse("");
    }

    /** A value that would not read well in a path is left out of it. */
    private static String predicate(XmlNode attribute) {
        String mark = attribute.text().contains("'") ? "\"" : "'";
        return "[@" + attribute.name().local()
                + (ROLE.matcher(attribute.text()).matches() ? "=" + mark + attribute.text() + mark : "") + "]";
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

    /** Null if there are too many paths already. */
    private @Nullable Entry count(String path, @Nullable Entry parent) {
        Entry entry = entries.size() < MOST_PATHS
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
