package io.crmpath.internal.read.spill;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.base.spool.BlockList;
import io.crmpath.internal.base.spool.IntList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpoolTest {
    @Test
    void blocksComeBackFromTheHeapAndTheFileAfterClosing() {
        Random random = new Random(1);
        List<ByteBuffer> given = new ArrayList<>();
        BlockList blocks = new BlockList();
        try (blocks) {
            for (int length : List.of(0, 1, 65_532, 65_536, 7, 3_000_000, 0, 200_001, 12)) {
                byte[] bytes = new byte[length];
                random.nextBytes(bytes);
                given.add(ByteBuffer.wrap(bytes));
                blocks.add(ByteBuffer.wrap(bytes));
            }
        }

        assertThat(IntStream.range(0, blocks.size()).mapToObj(blocks::get)).containsExactlyElementsOf(given);
    }

    @Test
    void sortsMoreNumbersThanFitIntoOneRun() {
        IntFunction<String> key = number -> Integer.toString(number * 7919 % 10_007);

        assertThat(IntList.sorted(IntStream.range(0, 40_000), key).stream().toArray())
                .isEqualTo(IntStream.range(0, 40_000)
                        .boxed()
                        .sorted(Comparator.comparing(key::apply))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
