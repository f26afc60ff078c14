package io.crmpath;

import io.crmpath.input.Input;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;

/** Records of many shapes share their columns' readers, and each must still read its own cells. */
class SparseRecordsTest {
    private static final List<String> KEYS =
            List.of("label", "name", "identifier", "statement", "residence", "member_of");

    private static Input records(boolean nulls) {
        Random random = new Random(5);
        List<Map<String, Object>> records = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Map<String, Object> record = new LinkedHashMap<>();
            List<String> keys = new ArrayList<>(KEYS);
            Collections.shuffle(keys, random);
            for (String key : keys.subList(0, random.nextInt(keys.size()))) {
                record.put(key, key + i);
            }
            record.put("id", "g" + i);
            records.add(nulls ? withAllKeys(record) : record);
        }
        return Input.of(records);
    }

    private static Map<String, Object> withAllKeys(Map<String, Object> record) {
        Map<String, Object> full = new TreeMap<>(record);
        KEYS.forEach(key -> full.putIfAbsent(key, null));
        return full;
    }

    @Test
    void absentKeysAreAsNulls() {
        Graph expected = Fixtures.convert(Fixtures.mapperBuilder("group").build(), records(true));
        Mapper mapping = Fixtures.groups("id: id\nfields: "
                + KEYS.stream().map(key -> "{" + key + ": " + key + "}").toList());

        Graphs.assertSame(Fixtures.convert(Fixtures.mapper("group"), records(false)), expected);
        Graphs.assertSame(Fixtures.convert(mapping, records(false)), expected);
    }
}
