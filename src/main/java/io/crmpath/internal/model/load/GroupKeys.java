package io.crmpath.internal.model.load;

import java.util.Optional;

/** A group lies in another if its key is the other's, a slash and a name, as {@code statement/name} does in {@code statement}. */
public final class GroupKeys {
    private GroupKeys() {}

    /** Whether the first is the second, or lies in it at any depth. */
    public static boolean isWithin(String key, String outer) {
        return key.equals(outer) || key.startsWith(outer + "/");
    }

    public static Optional<String> outer(String key) {
        return Optional.of(key.lastIndexOf('/')).filter(slash -> slash > 0).map(slash -> key.substring(0, slash));
    }

    public static String outermost(String key) {
        return outer(key).map(GroupKeys::outermost).orElse(key);
    }
}
