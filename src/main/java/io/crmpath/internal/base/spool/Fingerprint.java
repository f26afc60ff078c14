package io.crmpath.internal.base.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.MurmurHash3;

/** 128 bits that stand for a text. Among a billion texts, the chance that two share them is below 1 in 10^20. */
public record Fingerprint(long high, long low) {

    public static Fingerprint of(String text) {
        long[] hash = MurmurHash3.hash128x64(text.getBytes(UTF_8));
        return new Fingerprint(hash[0], hash[1]);
    }
}
