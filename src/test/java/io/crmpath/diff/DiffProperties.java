package io.crmpath.diff;

import static io.crmpath.diff.Stores.diff;
import static io.crmpath.diff.Stores.quads;
import static io.crmpath.diff.Stores.updated;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.text;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diff.Stores.Update;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import io.crmpath.testing.RandomRecords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;

class DiffProperties {
    private static final Pattern CODE_POINT = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|U\\p{XDigit}{8})");

    @Provide
    Arbitrary<List<String>> statements() {
        Arbitrary<String> iris = Arbitraries.of(
                "<urn:x:a>",
                "<https://example.org/é𝔘>",
                "<https://example.org/a%20b?c='d'&e#f>",
                "<geo:47.4,8.5;u=3>");
        Arbitrary<String> texts = Arbitraries.of(
                        "\\",
                        "\\",
                        "u",
                        "U",
                        "0022",
                        "0000005C",
                        "\"",
                        "'",
                        "\n",
                        "\r",
                        "\t",
                        "\0",
                        "\b",
                        "\u0085",
                        "\u2028",
                        "𝔘",
                        " } ; ",
                        "#",
                        "?o")
                .list()
                .ofMaxSize(6)
                .map(parts -> NodeFmtLib.strNT(NodeFactory.createLiteralString(String.join("", parts))));
        Arbitrary<String> literals = Combinators.combine(texts, Arbitraries.of("", "@de-CH", "^^<urn:x:type>"))
                .as(String::concat);
        return Combinators.combine(
                        iris, iris, Arbitraries.oneOf(iris, literals), Arbitraries.oneOf(iris, Arbitraries.just("")))
                .as((subject, predicate, object, graph) -> String.join(" ", subject, predicate, object, graph, ".\n"))
                .list()
                .ofMaxSize(6);
    }

    @Provide
    Arbitrary<RandomRecords.Sample> records() {
        return RandomRecords.samples();
    }

    @Property(tries = 150, seed = "17")
    void theUpdateLeadsFromTheOldQuadsToTheNew(
            @ForAll("statements") List<String> kept,
            @ForAll("statements") List<String> gone,
            @ForAll("statements") List<String> come,
            @ForAll long seed) {
        Random random = new Random(seed);
        String before = shuffled(random, List.of(kept, gone, gone));
        String after = shuffled(random, List.of(kept, kept, come));

        Update update = Update.of(diff(before, after).allowEmpty(Diff.Side.OLD).allowEmpty(Diff.Side.NEW));

        assertThat(updated(before, update.text())).isEqualTo(quads(after));
        assertThat(updated(before, update.text(), update.text())).isEqualTo(quads(after));
        assertThat(updated(before, expanded(update.text()))).isEqualTo(quads(after));
        assertThat(update.summary()).isEqualTo(summary(entities(before), entities(after)));
    }

    @Property(tries = 25, seed = "19")
    void whateverAMapperWritesCanBeSent(@ForAll("records") RandomRecords.Sample sample) {
        String after = text(mapper(sample.model()).read(Input.of(List.of(sample.record()))), Format.NQUADS);

        assertThat(updated(
                        "", Update.of(diff("", after).allowEmpty(Diff.Side.OLD)).text()))
                .isEqualTo(quads(after));
    }

    private static String shuffled(Random random, List<List<String>> parts) {
        List<String> lines = new ArrayList<>();
        parts.forEach(lines::addAll);
        Collections.shuffle(lines, random);
        return String.join("", lines);
    }

    /** The text with its code points expanded as SPARQL specifies. Jena skips an escape that follows a backslash. */
    private static String expanded(String update) {
        return CODE_POINT
                .matcher(update)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group().substring(2), 16))));
    }

    private static Map<String, Set<Quad>> entities(String nquads) {
        return quads(nquads).stream()
                .collect(groupingBy(
                        quad -> quad.isDefaultGraph() ? "subject " + quad.getSubject() : "graph " + quad.getGraph(),
                        toSet()));
    }

    private static Diff.Summary summary(Map<String, Set<Quad>> before, Map<String, Set<Quad>> after) {
        long both = after.keySet().stream().filter(before::containsKey).count();
        long same =
                after.entrySet().stream().filter(before.entrySet()::contains).count();
        return new Diff.Summary(after.size() - both, both - same, before.size() - both, same);
    }
}
