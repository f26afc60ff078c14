package io.crmpath;

import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.internal.base.option.Options;
import io.crmpath.internal.value.cell.TextCell;
import io.crmpath.internal.value.date.Dates;
import io.crmpath.internal.value.date.Interval;
import io.crmpath.internal.value.date.Moment;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Feeds the parsers their own words in random order, which gets further into them than random letters do. */
class ParserProperties {

    private static Arbitrary<String> soup(String words) {
        return Arbitraries.frequencyOf(
                        Tuple.of(12, Arbitraries.of(words.split("§", -1))),
                        Tuple.of(1, Arbitraries.strings().ofMaxLength(3)),
                        Tuple.of(1, Arbitraries.longs().map(String::valueOf)))
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> paths() {
        return soup("->P1->E41§->§-->§→§P1§E55§[§]§[1]§\"§'§{§}§/§ §<br>§\n§rdf:literal§[\"a\"]§-§“§”");
    }

    @Provide
    Arbitrary<String> keys() {
        return soup("name§file_name§file_creation§/§/part§/timespan§/label§[§]§[2]§[0]§LAF.6§ §content");
    }

    @Provide
    Arbitrary<String> dates() {
        return soup(
                "1919§0§1§04§29§20§99999999999§-§/§–§ §.§T§:§10:30§Z§+14:00§X§Y§?§~§..§ BC§AD §BP§c. §th century§s§March§before § to §first half § Ma§,000");
    }

    @Property(tries = 5_000, seed = "5")
    void anyPath(@ForAll("paths") String text) {
        ParserContracts.path(text);
    }

    @Property(tries = 3_000, seed = "6")
    void anyKey(@ForAll("keys") String text) {
        ParserContracts.key(text);
    }

    @Property(tries = 20_000, seed = "7")
    void anyDate(@ForAll("dates") String text) {
        ParserContracts.date(text);
    }

    @Property(tries = 2_000, seed = "8")
    void everyWrittenMomentReadsBackAsItself(@ForAll long seed) {
        OffsetDateTime time = Instant.ofEpochSecond(seed % 30_000_000_000_000_000L)
                .atOffset(ZoneOffset.ofTotalSeconds((int) (seed % 56) * 900));
        Moment moment = Dates.read(new TextCell(time.toString()), Options.NONE, warning -> {})
                .first();
        assertThat(moment.epochSecond()).isEqualTo(time.toEpochSecond());
        assertThat(Dates.read(new TextCell(moment.toString()), Options.NONE, warning -> {}))
                .isEqualTo(new Interval(moment, moment));
    }
}
