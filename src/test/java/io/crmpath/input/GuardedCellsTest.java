package io.crmpath.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.Mapper;
import io.crmpath.internal.write.RowText;
import io.crmpath.testing.Fixtures;
import io.crmpath.testing.Graphs;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The apostrophe that keeps a cell from being run as a formula. */
class GuardedCellsTest {
    private final Mapper periods = Fixtures.mapper("period");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '+' mark      | +' mark      | true
            '-ism’ isn't  | -ism’ isn't  | true
            ''+''         | '+''         | true
            ''+' mark     | '+' mark     | false
            +' mark       | +' mark      | false
            '=1+1         | =1+1         | false
            'a' mark      | 'a' mark     | false
            """)
    void warnsWhereItMayOpenAQuotation(String cell, String read, boolean warns) {
        List<Supplier<Input>> inputs = List.of(
                () -> Fixtures.input("t.csv", "id,name\n1," + cell + "\n"),
                () -> Fixtures.input("t.csv", "id,name\n1, \"" + cell + "\"\n"),
                () -> Fixtures.input("t.csv", "id,name\n1," + cell + "\n").option("quote", "none"));
        for (Supplier<Input> input : inputs) {
            assertThat(Graphs.values(Fixtures.convert(periods, input.get()), "P190"))
                    .containsExactly(read);
            assertThat(Fixtures.brief(Fixtures.report(periods, input.get()).problems()))
                    .isEqualTo(warns ? List.of("2 stray-quote") : List.of());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'+' mark", "+' mark", "''+''", "=A1", "'a"})
    void whatIsWrittenIsReadBack(String text) {
        Input input = Fixtures.input("t.csv", "id,name\r\n" + RowText.csv(List.of("1", text), ','));
        assertThat(Graphs.values(Fixtures.convert(periods, input), "P190")).containsExactly(text);
    }
}
