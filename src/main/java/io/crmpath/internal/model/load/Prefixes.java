package io.crmpath.internal.model.load;

import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the {@code prefixes} of a model or mapping file. */
public final class Prefixes {
    private Prefixes() {}

    public static Map<String, String> read(Settings file) {
        Settings settings = file.group("prefixes");
        Map<String, String> prefixes = new LinkedHashMap<>();
        for (YamlNode.Member member : settings.members()) {
            settings.parsed(member.name(), namespace -> checked(member.name(), namespace))
                    .ifPresent(namespace -> prefixes.put(member.name(), namespace));
        }
        return prefixes;
    }

    private static String checked(String prefix, String namespace) {
        if (!prefix.matches("[a-z][a-z0-9_-]*")
                || !namespace.matches("[A-Za-z][A-Za-z0-9+.-]*:[^\\s\\p{Cntrl}<>\"{}|\\\\^`]+")) {
            throw Settings.invalidValue(
                    prefix,
                    namespace,
                    "bind a word in lower case to an absolute IRI, as in `ex: https://example.org/ns/`");
        }
        return namespace;
    }
}
