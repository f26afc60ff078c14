package io.crmpath.internal.model.load;

import java.util.Optional;

/**
 * The keys of nested groups. A nested group's key is its parent's key, a slash and a name: {@code statement/name} is
 * nested in {@code statement}.
 */
public final class GroupKeys {
    private GroupKeys() {}

    /** Whether {@code key} equals {@code outer}, or is nested in it at any depth. */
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
