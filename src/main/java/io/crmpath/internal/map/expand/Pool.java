package io.crmpath.internal.map.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Objects that are used again for each record, in the order in which they were taken. */
final class Pool<T> {
    private final List<T> objects = new ArrayList<>();
    private final Supplier<T> factory;
    private int taken;

    Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    /** An object in the state in which an earlier record left it. */
    T take() {
        if (taken == objects.size()) {
            objects.add(factory.get());
        }
        return objects.get(taken++);
    }

    int size() {
        return taken;
    }

    T get(int index) {
        return objects.get(index);
    }

    void reset() {
        taken = 0;
    }
}
