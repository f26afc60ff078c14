package io.crmpath.internal.run.job;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.spool.Fingerprint;
import io.crmpath.internal.map.expand.ExpandedRecord;
import io.crmpath.internal.map.expand.WrittenValue;
import io.crmpath.internal.value.date.Bound;
import io.crmpath.internal.value.date.Moment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The value of a property of which a node can have only one, such as a time-span's begin. Rows that are merged must agree on it.
 *
 * @param key stands for the node and the property
 * @param value stands for the value
 * @param earlierBounds for a date, the keys of the node's bounds that must not lie after it
 * @param laterBounds for a date, the keys of those that must not lie before it
 */
record Claim(
        Fingerprint key,
        long value,
        long epochSecond,
        List<Fingerprint> earlierBounds,
        List<Fingerprint> laterBounds,
        String cell,
        Position position) {
    static List<Claim> of(ExpandedRecord record) {
        List<Claim> claims = new ArrayList<>();
        for (WrittenValue value : record.singleValues()) {
            claims.add(of(value));
        }
        return claims;
    }

    private static Claim of(WrittenValue value) {
        String subject = value.subject();
        Bound bound = value.slot().bound();
        List<Fingerprint> earlier = new ArrayList<>();
        List<Fingerprint> later = new ArrayList<>();
        for (Bound other : Bound.values()) {
            if (bound != null && (other.precedes(bound) || bound.precedes(other))) {
                (other.precedes(bound) ? earlier : later).add(key(subject, other.property()));
            }
        }
        Moment moment = value.value().moment();
        return new Claim(
                key(subject, property(value)),
                Fingerprint.of(value.value().text()).high(),
                moment == null ? 0 : moment.epochSecond(),
                earlier,
                later,
                value.cell(),
                value.position());
    }

    /** A record's claims as texts. The bounds of a time-span share a key, since each constrains the others. */
    static Map<String, String> asTexts(ExpandedRecord record) {
        Map<String, String> claims = new LinkedHashMap<>();
        for (WrittenValue value : record.singleValues()) {
            claims.merge(
                    value.subject() + " " + (value.slot().bound() == null ? property(value) : ""),
                    property(value) + " " + value.value().text() + "\n",
                    String::concat);
        }
        return claims;
    }

    private static String property(WrittenValue value) {
        return value.value().isIri()
                ? value.slot().key()
                : value.slot().last().property().name();
    }

    private static Fingerprint key(String subject, String property) {
        return Fingerprint.of(subject + " " + property);
    }
}
