package io.crmpath.internal.base.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;

/** A 128-bit hash of a string. Among a billion strings, the probability of a collision is below 1 in 10^20. */
public record Fingerprint(long high, long low) {

    public static Fingerprint of(String text) {
        long[] hash = MurmurHash3.hash128x64(text.getBytes(UTF_8));
        return new Fingerprint(hash[0], hash[1]);
    }
}
