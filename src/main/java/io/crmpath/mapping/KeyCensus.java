package io.crmpath.mapping;

import static io.crmpath.diagnostic.Words.quote;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Internal;
import io.crmpath.diagnostic.Position;
import io.crmpath.diagnostic.Refusal;
import io.crmpath.diagnostic.Spelling;
import io.crmpath.diagnostic.Words;
import io.crmpath.input.Header;
import io.crmpath.input.Pointer;
import io.crmpath.input.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a mapping against records that have no common header. One record may lack any key, so only after the last one
 * is it known that the mapping names a key that none has.
 */
@Internal
public final class KeyCensus {
    private static final int MOST_KEYS = 2_000;

    private final Map<String, Source> unseen = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Map<String, Set<String>> neighbours = new HashMap<>();

    KeyCensus(List<Source> sources) {
        sources.forEach(source -> source.columns().forEach(name -> unseen.putIfAbsent(name, source)));
        unseen.keySet()
                .forEach(name -> used.addAll(List.of(name, pointer(name).steps().get(0))));
    }

    public void count(Row row) {
        if (used.isEmpty() || row.header().kind() != Header.Kind.RECORD || row.fault() != null) {
            return;
        }
        if (keys.size() < MOST_KEYS) {
            keys.addAll(row.header().names());
        }
        unseen.keySet().removeIf(name -> {
            List<String> steps = pointer(name).steps();
            int index = row.header().names().indexOf(steps.get(0));
            return row.header().names().contains(name) || (index >= 0 && reaches(row.cell(index), steps, 1, name));
        });
    }

    /** A name that no record has is an error if the records have a similar one, and otherwise a warning. */
    public List<Diagnostic> findings(Position input) {
        List<Diagnostic> findings = new ArrayList<>();
        if (keys.isEmpty()) {
            return findings;
        }
        unseen.forEach((name, source) -> {
            Set<String> known = new LinkedHashSet<>(neighbours.getOrDefault(name, Set.of()));
            String rest = name.startsWith("/") ? name.replaceFirst("^/[^/]*", "") : "";
            keys.stream()
                    .filter(key -> !used.contains(key))
                    .forEach(key -> known.add(name.startsWith("/") ? "/" + key + rest : key));
            Refusal unknown = unknownColumn(name, source, known);
            Position position = input.inColumn(name);
            findings.add((isMisspelt(name, known) ? unknown.at(position) : unknown.asWarningAt(position)).about(name));
        });
        List<String> unused = keys.stream()
                .filter(key -> !used.contains(key))
                .map(Words::quote)
                .toList();
        if (!unused.isEmpty()) {
            findings.add(unused(unused, input));
        }
        return findings;
    }

    static Refusal unknownColumn(String name, Source source, Collection<String> known) {
        return new Refusal(
                "unknown-column",
                source.position() + " asks for " + quote(name) + ", which the input does not have",
                Spelling.hint(
                        name,
                        known,
                        "it has " + Words.list(known.stream().map(Words::quote).toList())));
    }

    static Diagnostic unused(List<String> names, Position position) {
        return Diagnostic.notice(
                "unused-columns",
                position,
                "the mapping does not use " + Words.list(names),
                "add under `fields` whatever should be published");
    }

    /** Pointers share most of their text, so only the step in which two differ is compared. */
    private static boolean isMisspelt(String name, Set<String> known) {
        List<String> steps = pointer(name).steps();
        return known.stream()
                .map(other -> pointer(other).steps())
                .anyMatch(other -> IntStream.range(0, Math.min(steps.size(), other.size()))
                        .anyMatch(i ->
                                !steps.get(i).equals(other.get(i)) && Spelling.isSlip(steps.get(i), other.get(i))));
    }

    private boolean reaches(@Nullable Object value, List<String> steps, int at, String name) {
        if (at == steps.size() || value == null) {
            return at == steps.size();
        }
        if (value instanceof Map<?, ?> object && !steps.get(at).equals("*")) {
            Set<String> near = neighbours.computeIfAbsent(name, absent -> new LinkedHashSet<>());
            if (!object.containsKey(steps.get(at)) && near.size() < MOST_KEYS) {
                object.keySet().forEach(key -> near.add(replaced(steps, at, String.valueOf(key))));
            }
            return object.containsKey(steps.get(at)) && reaches(object.get(steps.get(at)), steps, at + 1, name);
        }
        Collection<?> items = value instanceof Map<?, ?> object
                ? object.values()
                : value instanceof Collection<?> list ? list : List.of(value);
        return items.stream().anyMatch(item -> reaches(item, steps, at + 1, name));
    }

    private static String replaced(List<String> steps, int at, String step) {
        List<String> changed = new ArrayList<>(steps);
        changed.set(at, step);
        return new Pointer(changed).toString();
    }

    private static Pointer pointer(String name) {
        return name.startsWith("/") ? Pointer.parse(name) : new Pointer(List.of(name));
    }
}
