package io.crmpath.internal.analyse.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the institution in a text such as "Department of Art, University of Bern, Bern, Switzerland". The name is the
 * parts that contain a word for an institution, or else the first part that is not a department. The parts after the
 * name are the address.
 */
record NameParts(List<Name> names, List<Word> address) {
    private static final Pattern DELIMITER = Pattern.compile("[,;:()/|—]|\\s[-–]+\\s|--");

    static NameParts of(String text, WordPool pool) {
        if (!DELIMITER.matcher(text).find()) {
            return new NameParts(List.of(), List.of());
        }
        List<Name> parts = Stream.of(DELIMITER.split(text, 12))
                .map(part -> pool.name(part.strip(), true))
                .filter(part -> part.words.length > 0)
                .toList();
        List<Name> names = new ArrayList<>();
        List<Word> address = new ArrayList<>();
        if (parts.size() < 2) {
            return new NameParts(names, address);
        }
        List<Name> named = Stream.<Predicate<Name>>of(
                        part -> part.has(Word.Category.KIND),
                        part -> part.has(Word.Category.BODY) && !part.has(Word.Category.UNIT))
                .map(test -> parts.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> parts.stream()
                        .filter(part -> !part.has(Word.Category.UNIT))
                        .limit(1)
                        .toList());
        for (int i = 0; i < parts.size(); i++) {
            Name part = parts.get(i);
            if (named.contains(part)) {
                names.add(part);
                // A campus or a town may belong to the name, as in "University of California, Davis".
                if (i + 1 < parts.size() && !named.contains(parts.get(i + 1)) && parts.size() > 2) {
                    names.add(joined(part, parts.get(i + 1)));
                }
            } else if (!names.isEmpty() && !part.has(Word.Category.UNIT)) {
                Stream.of(part.words)
                        .filter(word -> word.category == Word.Category.OTHER)
                        .forEach(address::add);
            }
        }
        return new NameParts(names, address);
    }

    private static Name joined(Name first, Name second) {
        return new Name(
                first.text + ", " + second.text,
                Stream.of(first.words, second.words).flatMap(Stream::of).toArray(Word[]::new),
                first.firstLetters + second.firstLetters,
                true);
    }
}
