package io.crmpath.internal.model;

import io.crmpath.internal.base.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which a record may name a field. */
public final class FieldSpellings {
    private static final Pattern ID_WITH_WORDS = Pattern.compile("^([A-Za-z]+_\\d+)_.*");

    private FieldSpellings() {}

    /**
     * Indexes the fields by their {@linkplain Spelling#fold folded} keys, ids and names. A key takes precedence over
     * another field's id, and an id over a name. A spelling that still maps to several fields is ambiguous. The id
     * {@code group_82_formed_from} is also indexed as {@code group_82}.
     */
    public static <F> Map<String, List<F>> index(
            List<F> fields, Function<F, String> key, Function<F, Optional<String>> id, Function<F, String> name) {
        Function<F, String> wholeId = field -> id.apply(field).orElse("");
        Function<F, String> shortId =
                wholeId.andThen(text -> ID_WITH_WORDS.matcher(text).replaceFirst("$1"));
        Map<String, List<F>> spellings = new HashMap<>();
        for (Function<F, String> spelling : List.of(key, wholeId, shortId, name)) {
            fields.stream()
                    .collect(Collectors.groupingBy(spelling.andThen(Spelling::fold)))
                    .forEach(spellings::putIfAbsent);
        }
        spellings.remove("");
        return spellings;
    }
}
