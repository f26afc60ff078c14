package io.crmpath.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    @ParameterizedTest
    @CsvSource({
        "kitten, sitting, 3, 3",
        "choir, chior, 2, 1",
        "'', abc, 3, 3",
        "abc, '', 3, 3",
        "same, same, 0, 0",
        "abcd, badc, 3, 2"
    })
    void countsWithAndWithoutSwaps(String one, String other, int plain, int withSwaps) {
        assertThat(Edits.plain(one, other)).isEqualTo(plain);
        assertThat(Edits.withSwaps(one, other, 9)).isEqualTo(withSwaps);
    }

    @Test
    void givesUpBeyondTheLimit() {
        assertThat(Edits.withSwaps("kitten", "sitting", 1)).isGreaterThan(1);
    }
}
