package io.crmpath.internal.model.plan;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Limit;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.value.cell.Cells;
import io.crmpath.model.Field;
import io.crmpath.model.ValueType;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a key such as {@code file_creation[2]/timespan}. Slashes lead into collections. The first index on a field
 * selects the occurrence of the field's group or collection. Each further index applies to the next repeating scope on
 * the path to the value.
 */
final class KeyParser {
    private static final int MAX_LENGTH = 1_000;
    private static final Pattern INDICES = Pattern.compile("(?:\\[\\s*\\d+\\s*]\\s*)++$");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final String text;
    private final Map<Scope, Integer> chosen = new HashMap<>();

    private KeyParser(String text) {
        this.text = text;
    }

    static Key parse(String text, Slots top) {
        return new KeyParser(text).key(top);
    }

    private Key key(Slots top) {
        if (text.length() > MAX_LENGTH) {
            throw new UnlocatedProblem(
                    Code.UNKNOWN_KEY,
                    quote(text) + " is too long to be a key",
                    "check that the first row holds the headers");
        }
        Slot slot = null;
        String rest = Cells.trim(text);
        while (true) {
            Slots slots = slot == null ? top : slot.subfields();
            int slash = segmentEnd(rest, slots);
            Matcher indices = INDICES.matcher(rest.substring(0, slash).strip());
            Slot outer = slot;
            slot = find(indices.replaceFirst(""), slots, outer);
            Limit.COLLECTION_DEPTH.check(slot.title().collections());
            if (slot.form() == Slot.Form.DISABLED) {
                return new Key(Cells.trim(text), slot, chosen);
            }
            boolean last = slash == rest.length();
            if (indices.reset().find()) {
                choose(indices.group(), outer, slot, last);
            }
            if (last) {
                return new Key(Cells.trim(text), target(slot), chosen);
            }
            rest = rest.substring(slash + 1);
        }
    }

    /** Where the first segment of a key ends: at the first slash, unless the slash is part of a field's name. */
    private static int segmentEnd(String rest, Slots slots) {
        List<Slot> whole =
                slots.bySpelling().get(Spelling.fold(INDICES.matcher(rest).replaceFirst("")));
        boolean inName = whole != null
                && whole.stream()
                        .map(Slot::field)
                        .anyMatch(field -> field != null && field.name().contains("/"));
        return inName || rest.indexOf('/') < 0 ? rest.length() : rest.indexOf('/');
    }

    private Slot find(String name, Slots slots, @Nullable Slot outer) {
        List<Slot> found = slots.bySpelling().getOrDefault(Spelling.fold(name), List.of());
        if (name.contains("[")
                && found.stream().noneMatch(slot -> slot.title().name().contains("["))) {
            throw badIndex("its brackets do not hold a number");
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw new UnlocatedProblem(
                    Code.AMBIGUOUS_KEY,
                    quote(text) + " names more than one field",
                    "use one of "
                            + MessageText.list(found.stream().map(Slot::key).toList()));
        }
        if (outer == null) {
            throw new UnlocatedProblem(
                    Code.UNKNOWN_KEY,
                    quote(text) + " is not a field of the model",
                    hint(name, slots, Remedy.FIELDS + " lists the keys; for other headers, write a mapping"));
        }
        throw new UnlocatedProblem(
                Code.UNKNOWN_KEY,
                quote(text) + " is not a field: " + quote(outer.key()) + " has no " + quote(name.strip()),
                slots.byKey().isEmpty()
                        ? "this field takes a plain value: remove the slash and what follows"
                        : hint(
                                name,
                                slots,
                                "use one of " + MessageText.list(slots.byKey().keySet())
                                        + (outer.kinds() == null ? "" : ", " + Slots.KIND)));
    }

    private static String hint(String name, Slots slots, String fallback) {
        Map<String, String> keys = new LinkedHashMap<>();
        slots.byKey().forEach((key, slot) -> {
            keys.put(key, key);
            Field field = slot.field();
            if (field != null) {
                keys.putIfAbsent(field.name(), key);
                field.id().ifPresent(id -> keys.putIfAbsent(id, id));
            }
        });
        List<String> similar = Spelling.closest(name, keys.keySet()).stream()
                .map(keys::get)
                .distinct()
                .toList();
        return similar.isEmpty()
                ? fallback
                : similar.stream().map(MessageText::quote).collect(joining(" or ", "did you mean ", "?"));
    }

    private void choose(String indices, @Nullable Slot outer, Slot slot, boolean last) {
        Slot reached = last ? slot.target() : slot;
        Iterator<Scope> levels = levels(outer, reached.scope()).stream()
                .filter(scope -> !chosen.containsKey(scope))
                .toList()
                .iterator();
        boolean severalLiterals = last && reached.form() == Slot.Form.LITERAL && !reached.single();
        for (Matcher digits = DIGITS.matcher(indices); digits.find(); ) {
            int index = digits.group().length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits.group());
            Limit.INDEX.check(index);
            if (index == 0) {
                throw badIndex("occurrences count from 1");
            }
            if (levels.hasNext()) {
                chosen.put(levels.next(), index);
            } else if (severalLiterals) {
                severalLiterals = false;
            } else if (index > 1) {
                throw new UnlocatedProblem(
                        Code.BAD_INDEX,
                        quote(text) + " asks for occurrence " + index + " of something that occurs once",
                        "remove the index");
            }
        }
    }

    /**
     * The repeating scopes that the indices on one segment of a key stand for, outermost first. In {@code
     * file_name[2][1]} they are the file and its name.
     */
    static List<Scope> levels(@Nullable Slot outer, Scope end) {
        Scope start = outer == null ? end.chain().get(0) : outer.scope();
        while (!isGroupOrCollection(start) && start.parent() != null) {
            start = start.parent();
        }
        return end.chain().stream().skip(start.depth()).filter(Scope::repeats).toList();
    }

    private static boolean isGroupOrCollection(Scope scope) {
        return scope.repeats()
                && (scope.node() == null || requireNonNull(scope.primary()).type() == ValueType.COLLECTION);
    }

    private Slot target(Slot slot) {
        Slot target = slot.target();
        if (target.form() == Slot.Form.COLLECTION) {
            throw new UnlocatedProblem(
                    Code.UNKNOWN_KEY,
                    quote(text) + " is a collection that takes no plain value",
                    "add a slash and one of "
                            + MessageText.list(target.subfields().byKey().keySet()));
        }
        return target;
    }

    private UnlocatedProblem badIndex(String reason) {
        return new UnlocatedProblem(
                Code.BAD_INDEX, quote(text) + " is not a key: " + reason, "write an occurrence as in name[2]");
    }
}
