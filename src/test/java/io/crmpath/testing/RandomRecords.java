package io.crmpath.testing;

import io.crmpath.Models;
import io.crmpath.internal.model.plan.KeyText;
import io.crmpath.internal.model.plan.Plan;
import io.crmpath.internal.model.plan.Scope;
import io.crmpath.internal.model.plan.Slot;
import io.crmpath.model.ReferenceModel;
import io.crmpath.model.ValueType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Makes valid records for any model, with awkward text, gaps, lists, indices and collections within collections. */
public final class RandomRecords {
    private static final List<String> TEXTS = List.of(
            "Zürich",
            "a \"b\" \\n c",
            "line\nbreak\r\nand\ttab",
            "<b>&amp;</b> ]]>",
            "𝔘 江戸 اسكى",
            "=1+1",
            "-5",
            "'=x",
            "@home",
            "0",
            "a|b;c,d",
            "e\u0301",
            "ISTANBUL ıi",
            "{x}",
            "50% #1?",
            "..",
            "a/b",
            "fr:region:82@1970",
            "\"\"\"",
            "NULL");
    private static final List<String> IRIS =
            List.of("https://other.example/a%20b?c=d&e#f", "urn:x-test:1", "info:lc/x", "https://other.example/é");
    private static final List<String> EXPRESSIONS = List.of(
            "1919",
            "1600/1750",
            "500-400 BC",
            "c. 1920",
            "-2600000/43",
            "1985/..",
            "../1985",
            "1 BC",
            "2021-09-22T10:30-04");
    private static final List<String> NUMBERS =
            List.of("0", "42", "-7", "4.5", "23.0", "123456789012345678901234567890");
    private static final List<String> SHAPES =
            List.of("POINT (8.5 47.4)", "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1.5,-2]]}");

    private final Random random;
    private final Map<String, Object> record = new LinkedHashMap<>();
    private final Plan plan;
    private int serial;

    /** A model's name and one of its records. */
    public record Sample(String model, Map<String, Object> record) {}

    private RandomRecords(Plan plan, long seed) {
        this.plan = plan;
        this.random = new Random(seed);
    }

    public static Arbitrary<Sample> samples() {
        return Combinators.combine(Arbitraries.of(Models.bundledNames()), Arbitraries.randomValue(Random::nextLong))
                .as((model, seed) -> new Sample(model, of(Models.bundled(model), seed)));
    }

    public static Map<String, Object> of(ReferenceModel model, long seed) {
        RandomRecords maker = new RandomRecords(Plan.withoutBase(model), seed);
        maker.record.put(
                "id", maker.random.nextInt(4) == 0 ? "https://other.example/entity/" + seed : maker.pick(TEXTS) + seed);
        maker.fill(maker.plan.root(), Map.of(), 0.15 + maker.random.nextDouble() * 0.5);
        return maker.record;
    }

    private void fill(Scope scope, Map<Scope, Integer> indices, double density) {
        Slot primary = scope.primary();
        boolean expression =
                primary != null && primary.form() == Slot.Form.TIMESPAN && scope.node() != null && random.nextBoolean();
        for (Slot slot : scope.slots()) {
            boolean wanted =
                    switch (slot.form()) {
                        case COLLECTION -> false;
                        case TIMESPAN -> expression;
                        default ->
                            !(expression && slot.type() == ValueType.DATE)
                                    && random.nextDouble() < (slot.equals(primary) ? 0.9 : density);
                    };
            if (wanted) {
                boolean several = slot.form() == Slot.Form.LITERAL && !slot.single() && random.nextInt(5) == 0;
                for (int i = 1; i <= (several ? 2 : 1); i++) {
                    record.put(KeyText.of(plan, slot, indices, i), value(slot));
                }
                if (slot.kinds() != null && slot.kinds().all().size() > 1 && random.nextBoolean()) {
                    record.put(
                            KeyText.of(plan, slot.kindSlot(), indices, 1),
                            pick(slot.field().refersTo()));
                }
            }
        }
        for (Scope child : scope.children()) {
            boolean essential =
                    primary != null && child.contains(primary.target().scope());
            boolean tooDeep = child.primary() != null && child.primary().title().collections() > 2;
            int count = tooDeep || random.nextDouble() > (essential ? 0.9 : density)
                    ? 0
                    : child.repeats() ? 1 + random.nextInt(2) : 1;
            for (int i = 1; i <= count; i++) {
                Map<Scope, Integer> chosen = new HashMap<>(indices);
                chosen.put(child, i);
                fill(child, chosen, density * 0.8);
            }
        }
    }

    /** Named nodes are all different, since two occurrences could otherwise say contradictory things of one. */
    private Object value(Slot slot) {
        if (slot.form() == Slot.Form.TIMESPAN) {
            return pick(EXPRESSIONS);
        }
        serial++;
        return switch (slot.type()) {
            case STRING, COLLECTION ->
                slot.form() == Slot.Form.NODE_OR_LABEL && random.nextBoolean() ? pick(IRIS) + serial : pick(TEXTS);
            case CONCEPT ->
                slot.setValue() != null && random.nextInt(3) == 0
                        ? Objects.requireNonNullElse(
                                slot.setValue().label(), slot.setValue().text())
                        : pick(List.of("aat:3000" + serial, pick(TEXTS) + " " + serial, pick(IRIS) + serial));
            case REFERENCE, FILE -> (random.nextBoolean() ? pick(TEXTS) : pick(IRIS)) + serial;
            case URI -> pick(IRIS) + serial;
            case INTEGER -> pick(NUMBERS);
            case GEOMETRY -> pick(SHAPES);
            case DATE ->
                switch (slot.bound()) {
                    case BEGIN_OF_THE_BEGIN -> pick(List.of("500 BC", "-2600000", "1 BC", "1600-02-29"));
                    case END_OF_THE_END -> pick(List.of("1933", "2021-09-22T10:30:00.25+05:30"));
                    default -> pick(List.of("1700", "1800-05"));
                };
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
