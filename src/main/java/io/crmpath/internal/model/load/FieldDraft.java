package io.crmpath.internal.model.load;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.model.DisabledField;
import io.crmpath.internal.model.FieldText;
import io.crmpath.model.Field;
import io.crmpath.model.MatchRole;
import io.crmpath.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A field as its file gives it, before its paths are resolved. */
public record FieldDraft(
        @Nullable String id,
        String key,
        String name,
        String description,
        String category,
        @Nullable String group,
        @Nullable ValueType type,
        WrittenPath path,
        List<WrittenPath> along,
        @Nullable WrittenPath linkedArt,
        Field.@Nullable SetValue setValue,
        @Nullable String collection,
        List<String> refersTo,
        @Nullable Boolean single,
        YamlNode.@Nullable Text entityClass,
        @Nullable MatchRole match,
        Field.@Nullable Erratum erratum,
        Position position) {

    private static final List<String> SETTINGS = List.of(
            "id",
            "key",
            "name",
            "description",
            "category",
            "group",
            "type",
            "path",
            "along",
            "linkedArt",
            "default",
            "fixed",
            "collection",
            "refersTo",
            "single",
            "match",
            "entityClass",
            "disabled",
            "erratum");

    /** Reads a field; empty if it has no key or no path that can be read. */
    static Optional<FieldDraft> read(Settings settings, Problems problems) {
        settings.allowOnly(SETTINGS);
        Optional<String> key =
                settings.required("key", "name_language").flatMap(text -> settings.parse(text, NameSyntax::key));
        if (!settings.has("path")) {
            settings.required("path", "->P2->E55[11_1]");
        }
        ValueType type = settings.choice("type", ValueType.class).orElse(null);
        List<WrittenPath> paths = new ArrayList<>(WrittenPath.parse(settings.scalars("path"), problems));
        List<WrittenPath> along = WrittenPath.parse(settings.scalars("along"), problems);
        List<WrittenPath> linkedArt = WrittenPath.parse(settings.scalars("linkedArt"), problems);
        if (linkedArt.size() > 1) {
            problems.error(
                    Code.WRONG_SETTING,
                    settings.position("linkedArt"),
                    "a field has one path for Linked Art",
                    "keep the one that carries the value");
        }
        Field.SetValue setValue = setValue(settings, problems);
        List<String> refersTo = settings.scalars("refersTo").stream()
                .flatMap(text -> settings.parse(text, NameSyntax::segment).stream())
                .toList();
        Boolean single = settings.flag("single").orElse(null);
        Field.Erratum erratum = erratum(settings);
        if (key.isEmpty() || paths.isEmpty()) {
            return Optional.empty();
        }
        WrittenPath path = paths.remove(
                PathRules.valuePathIndex(paths.stream().map(WrittenPath::path).toList(), type));
        paths.addAll(along);
        return Optional.of(new FieldDraft(
                settings.text("id").orElse(null),
                key.get(),
                settings.text("name").orElse(key.get()),
                settings.text("description").orElse("").strip(),
                settings.text("category").orElse(""),
                settings.text("group").orElse(null),
                type,
                path,
                List.copyOf(paths),
                linkedArt.isEmpty() ? null : linkedArt.get(0),
                setValue,
                settings.text("collection").map(name -> Slug.of(name, "-")).orElse(null),
                refersTo,
                single,
                settings.scalar("entityClass").orElse(null),
                settings.choice("match", MatchRole.class).orElse(null),
                erratum,
                settings.position()));
    }

    FieldText text() {
        return new FieldText(id, key, name, description, category, group, collection, refersTo, position);
    }

    /** Reads the key, id, name and reason of a disabled field. The path is not parsed, so it may be invalid. */
    static Optional<DisabledField> readDisabled(Settings settings) {
        settings.allowOnly(SETTINGS);
        return settings.required("key", "name_language")
                .flatMap(text -> settings.parse(text, NameSyntax::key))
                .map(key -> new DisabledField(
                        key,
                        settings.text("id"),
                        settings.text("name").orElse(key),
                        settings.text("disabled").orElse("").strip()));
    }

    private static Field.@Nullable SetValue setValue(Settings settings, Problems problems) {
        if (settings.has("default") && settings.has("fixed")) {
            problems.error(
                    Code.WRONG_SETTING,
                    settings.position("fixed"),
                    "a field has a default or a fixed value, not both",
                    "remove one of the two");
        }
        return settings.text("fixed")
                .or(() -> settings.text("default"))
                .map(value -> new Field.SetValue(value, settings.has("fixed")))
                .orElse(null);
    }

    private static Field.@Nullable Erratum erratum(Settings field) {
        Settings erratum = field.group("erratum");
        erratum.allowOnly(List.of("published", "reason"));
        return field.has("erratum")
                ? new Field.Erratum(
                        erratum.text("published").orElse("").strip(),
                        erratum.text("reason").orElse("").strip())
                : null;
    }
}
