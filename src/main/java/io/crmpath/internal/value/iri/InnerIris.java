package io.crmpath.internal.value.iri;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Recognises the IRIs that were minted for the nodes inside an entity, without knowing the base. */
public final class InnerIris {
    private static final int HASH_LENGTH = 16;

    private InnerIris() {}

    /** What follows the entity's stem, from its slash on; null if the IRI was not minted for this entity. */
    public static @Nullable String within(String entity, String iri) {
        if (iri.startsWith(entity) && iri.startsWith("/", entity.length())) {
            return iri.substring(entity.length());
        }
        if (!iri.contains("%3A")) {
            return null;
        }
        String encoded = "/" + IriSyntax.encodeId(entity) + "/";
        int at = iri.indexOf(encoded);
        return at < 0 ? null : iri.substring(at + encoded.length() - 1);
    }

    /** The hash at the end of a result of {@link #within}, with its slash; empty if there is none. */
    public static String hash(String suffix) {
        int slash = suffix.length() - HASH_LENGTH - 1;
        return slash > 0
                        && suffix.charAt(slash) == '/'
                        && suffix.chars().skip(slash + 1L).allMatch(HexFormat::isHexDigit)
                ? suffix.substring(slash)
                : "";
    }
}
