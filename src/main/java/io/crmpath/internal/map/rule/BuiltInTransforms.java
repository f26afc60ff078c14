package io.crmpath.internal.map.rule;

import io.crmpath.internal.base.problem.OptionalLibrary;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Nfc;
import io.crmpath.internal.value.HtmlText;
import io.crmpath.internal.value.Languages;
import io.crmpath.internal.value.cell.Cell;
import io.crmpath.internal.value.iri.Authorities;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The transforms that every mapping can name. */
public final class BuiltInTransforms {
    private static final NamedTransform PLAIN_TEXT = new NamedTransform("plain-text", BuiltInTransforms::plainText);
    private static final NamedTransform LANGUAGE = new NamedTransform("language", Languages::iriOf);
    private static final List<NamedTransform> ALL = List.of(
            new NamedTransform("authority", Authorities::iriOf),
            LANGUAGE,
            new NamedTransform("nfc", Nfc::of),
            PLAIN_TEXT);

    private BuiltInTransforms() {}

    /** The built-in transforms plus the caller's, which override built-in ones of the same name. */
    public static Map<String, NamedTransform> with(Map<String, NamedTransform> custom) {
        Map<String, NamedTransform> all = new HashMap<>(custom);
        ALL.forEach(transform -> all.putIfAbsent(transform.name(), transform));
        return Map.copyOf(all);
    }

    /** Fails before the first row if a transform of this mapping needs a library that is missing. */
    public static void requireLibrary(@Nullable NamedTransform transform, String mapping) {
        if (PLAIN_TEXT.equals(transform)) {
            OptionalLibrary.JSOUP.require(mapping);
        }
    }

    /** Applies any transform to one value, and reports the warnings of a built-in transform. */
    public static @Nullable Cell apply(NamedTransform transform, Cell value, Consumer<UnlocatedProblem> warnings) {
        UnlocatedProblem warning = LANGUAGE.equals(transform) ? Languages.warningFor(value.toString()) : null;
        if (warning != null) {
            warnings.accept(warning);
        }
        return transform.apply(value);
    }

    /** A reference to HtmlText's own method would load jsoup along with this class. */
    private static String plainText(String html) {
        return HtmlText.of(html);
    }
}
