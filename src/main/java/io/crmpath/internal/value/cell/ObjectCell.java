package io.crmpath.internal.value.cell;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object, or a map, record or bean from Java. */
public final class ObjectCell implements Cell {
    private final Map<String, @Nullable Cell> members;
    private final @Nullable Origin origin;

    public ObjectCell(Map<String, @Nullable Cell> members) {
        this(members, null);
    }

    private ObjectCell(Map<String, @Nullable Cell> members, @Nullable Origin origin) {
        this.origin = origin;
        this.members = members;
    }

    public Map<String, @Nullable Cell> members() {
        return members;
    }

    public @Nullable Cell get(String name) {
        return members.get(name);
    }

    /** Whether the object has the member, even if that is null. */
    public boolean has(String name) {
        return members.containsKey(name);
    }

    @Override
    public @Nullable Origin origin() {
        return origin;
    }

    @Override
    public ObjectCell withOrigin(@Nullable Origin origin) {
        return new ObjectCell(members, origin);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ObjectCell cell && members.equals(cell.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
