package io.crmpath.internal.read;

import io.crmpath.internal.base.option.Options;
import java.util.Map;
import java.util.function.Predicate;

/**
 * What a caller asks of a reader.
 *
 * @param options values of {@link ReadOptions}
 * @param isHeader tests whether a name is expected in the header row
 * @param prefixes the namespace prefixes that an XPath may use
 * @param isSample whether to return the start of a JSON or XML file as one record, to find out where its records are
 */
public record ReadRequest(
        Options options,
        Predicate<String> isHeader,
        RequiredColumns requiredColumns,
        Map<String, String> prefixes,
        boolean isSample) {
    /** For reading without a mapping. */
    public static ReadRequest of(Predicate<String> isHeader) {
        return new ReadRequest(Options.NONE, isHeader, RequiredColumns.NONE, Map.of(), false);
    }

    public ReadRequest with(Options changed) {
        return new ReadRequest(changed, isHeader, requiredColumns, prefixes, isSample);
    }

    public ReadRequest asSample() {
        return new ReadRequest(options, isHeader, requiredColumns, prefixes, true);
    }
}
