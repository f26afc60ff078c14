package io.crmpath;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;
import java.util.function.Consumer;

/** The target that .ci/fuzz gives to Jazzer. */
public final class ParserFuzzer {
    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        List<Consumer<String>> parsers = List.of(ParserContracts::path, ParserContracts::key, ParserContracts::date);
        data.pickValue(parsers).accept(data.consumeRemainingAsString());
    }
}
