package io.crmpath.ontology;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A class or property of an ontology.
 *
 * @param prefix the prefix of its namespace, such as {@code crm}
 * @param namespace the IRI that the prefix stands for
 * @param name its name within the namespace, such as {@code P1_is_identified_by}
 */
public record Term(String prefix, String namespace, String name) {
    private static final Pattern CODE = Pattern.compile("(?i)(?:E33_E41|[A-Z]{1,4}\\d{1,4}(?:\\.\\d)?[a-z]?)(?![^_])");

    public Term {
        requireNonNull(prefix, "prefix");
        requireNonNull(namespace, "namespace");
        requireNonNull(name, "name");
    }

    /** The IRI that is written. */
    public String iri() {
        return namespace + name;
    }

    /** The short code, such as {@code P1} or {@code E33_E41}; the whole name if it has none. */
    public String code() {
        Matcher code = CODE.matcher(name);
        return code.lookingAt() ? code.group() : name;
    }

    /** The name without its code, in words: {@code is identified by}. */
    public String words() {
        String rest = code().equals(name) ? name : name.substring(code().length() + 1);
        return rest.replace('_', ' ');
    }

    /** The prefixed name, such as {@code crm:P1_is_identified_by}. */
    @Override
    public String toString() {
        return prefix + ":" + name;
    }
}
