package io.crmpath;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;
import java.util.function.Consumer;

/** The target that .ci/fuzz gives to Jazzer. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    /** Loads and instruments the model and the parsers, which would otherwise count towards the first input's time limit. */
    public static void fuzzerInitialize() {
        ParserContracts.path("->P1->E42[1]");
        ParserContracts.key("name");
        ParserContracts.date("c. 5 April 1900");
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        List<Consumer<String>> parsers = List.of(ParserContracts::path, ParserContracts::key, ParserContracts::date);
        data.pickValue(parsers).accept(data.consumeRemainingAsString());
    }
}
