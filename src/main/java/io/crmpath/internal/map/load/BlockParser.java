package io.crmpath.internal.map.load;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.map.rule.Block;
import io.crmpath.internal.map.rule.Condition;
import io.crmpath.internal.map.rule.Source;
import io.crmpath.internal.model.plan.Key;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the blocks and loops under {@code fields}. Without a plan, as when the model is invalid, keys are not checked.
 */
record BlockParser(Optional<Plan> plan, SourceParser sources, VocabularyParser vocabularies, Problems problems) {
    private static final List<String> LOOP = List.of("each", "filter", "fields");

    List<Block> blocks(Settings parent) {
        return parent.items("fields").stream()
                .flatMap(item -> block(Settings.of(item, problems)).stream())
                .toList();
    }

    List<Condition> filter(Settings parent) {
        return parent.items("filter").stream()
                .flatMap(item -> Condition.read(item, problems).stream())
                .toList();
    }

    private Optional<Block> block(Settings block) {
        // A custom model may have a field called `each` or `fields`.
        boolean isLoop = Stream.of("each", "fields")
                .anyMatch(name -> block.has(name)
                        && plan.filter(known -> known.isKey(name)).isEmpty());
        return isLoop
                        || block.item("fields")
                                .filter(YamlNode.Sequence.class::isInstance)
                                .isPresent()
                ? loop(block)
                : Optional.of(fields(block));
    }

    private Optional<Block> loop(Settings loop) {
        for (YamlNode.Member member : loop.members()) {
            if (!LOOP.contains(member.name())) {
                problems.error(
                        Code.UNKNOWN_SETTING,
                        member.position(),
                        quote(member.name()) + " is not a setting of a loop",
                        Spelling.hint(member.name(), LOOP, "put the keys in a list under `fields`"));
            }
        }
        if (!loop.has("fields") && loop.members().stream().allMatch(member -> LOOP.contains(member.name()))) {
            loop.required("fields", "[{name: text}]");
        }
        Optional<YamlNode.Text> each = loop.required("each", "names");
        List<Condition> filter = filter(loop);
        List<Block> blocks = blocks(loop);
        return each.map(column -> new Block.Loop(Source.column(column.value(), column.position()), filter, blocks));
    }

    private Block fields(Settings fields) {
        Map<String, Source> block = new LinkedHashMap<>();
        for (YamlNode.Member member : fields.members()) {
            Optional<Key> key = plan.flatMap(known -> key(known, member));
            sources.readForField(member.value()).ifPresent(source -> {
                key.ifPresent(known -> checkPoint(known, source));
                block.put(
                        member.name(),
                        key.map(known -> vocabularies.withVocabulary(known, source))
                                .orElse(source));
            });
        }
        return new Block.Fields(block);
    }

    private Optional<Key> key(Plan known, YamlNode.Member member) {
        try {
            return Optional.of(known.key(member.name()));
        } catch (UnlocatedProblem problem) {
            problems.add(problem.at(member.position()).about(member.name()));
            return Optional.empty();
        }
    }

    /** A point given to the field of a place would be taken for that place's id. */
    private void checkPoint(Key key, Source source) {
        if (source.point() != null && key.slot().form() == Slot.Form.NODE) {
            problems.error(
                    Code.WRONG_SETTING,
                    source.position(),
                    quote(key.text()) + " names a node, and cannot take a point",
                    "give the point to a field of the type geometry");
        }
    }
}
