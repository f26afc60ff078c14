package io.crmpath.benchmarks;

import static java.util.stream.Collectors.joining;

import io.crmpath.Mapper;
import io.crmpath.file.FileSource;
import io.crmpath.input.Input;
import io.crmpath.mapping.Mapping;
import io.crmpath.output.Format;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Times maps that omit their absent keys against maps with nulls, as a Java program would hand them over. */
final class MapSpeed {
    private static final int ROUNDS = 4;

    /** Each is there half of the time, so the records have 4,096 shapes. */
    private static final List<String> KEYS = List.of(
            "label",
            "name",
            "name[2]",
            "name[3]",
            "identifier",
            "identifier[2]",
            "statement",
            "statement[2]",
            "nationality",
            "member_of",
            "residence",
            "formation_location");

    private MapSpeed() {}

    static void run(int count) {
        measure("keys", Groups.mapper().build(), count);
        String fields =
                KEYS.stream().map(key -> "{'" + key + "': '" + key + "'}").collect(joining(", "));
        Mapping mapping =
                Mapping.load(FileSource.text("{model: group, id: id, fields: [" + fields + "]}", "maps.yaml"));
        measure("a mapping", Mapper.builder(mapping).base(Groups.BASE).build(), count);
    }

    private static void measure(String how, Mapper mapper, int count) {
        Map<Boolean, Double> best = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (boolean nulls : List.of(true, false)) {
                List<Map<String, @Nullable Object>> records = records(count, nulls);
                long start = System.nanoTime();
                mapper.read(Input.of(records)).format(Format.NTRIPLES).writeTo(OutputStream.nullOutputStream());
                best.merge(nulls, (System.nanoTime() - start) / 1e9, Math::min);
            }
        }
        System.out.printf(
                Locale.ROOT, "By %s: with nulls %.2f s, without %.2f s%n", how, best.get(true), best.get(false));
    }

    private static List<Map<String, @Nullable Object>> records(int count, boolean nulls) {
        Random random = new Random(42);
        List<Map<String, @Nullable Object>> records = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Map<String, @Nullable Object> record = new LinkedHashMap<>(Map.of("id", "g" + i));
            for (String key : KEYS) {
                String value = random.nextBoolean() ? "v" + random.nextInt(1_000) : null;
                if (value != null || nulls) {
                    record.put(key, value);
                }
            }
            records.add(record);
        }
        return records;
    }
}
