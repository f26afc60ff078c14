package io.crmpath.internal.value.vocabulary;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FuzzyLabelIndexTest {
    private static String word(Random random) {
        return random.ints(1 + random.nextInt(11), 'a', 'e')
                .mapToObj(Character::toString)
                .collect(joining());
    }

    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                d[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(d[i - 1][j], d[i][j - 1]) + 1,
                                d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    @Test
    void findsWhatAComparisonWithEveryLabelFinds() {
        Random random = new Random(1);
        List<String> labels =
                Stream.generate(() -> word(random)).limit(600).distinct().toList();
        FuzzyLabelIndex index = new FuzzyLabelIndex(labels);
        for (int i = 0; i < 300; i++) {
            String text = word(random);
            int allowed = text.length() >= 7 ? 2 : text.length() >= 3 ? 1 : 0;
            int least = labels.stream()
                    .mapToInt(label -> distance(text, label))
                    .min()
                    .orElseThrow();
            assertThat(index.of(text))
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(labels.stream()
                            .filter(label -> least <= allowed && distance(text, label) == least)
                            .toList());
        }
    }
}
