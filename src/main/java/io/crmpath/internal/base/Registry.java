package io.crmpath.internal.base;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Numbers a few long-lived objects from 0, so that flat buffers can refer to them. Thread-safe, and reading takes no lock. */
public final class Registry<K, V> {
    private final Map<K, V> byKey = new ConcurrentHashMap<>();
    private final BiFunction<K, Integer, V> factory;
    private volatile Object[] byId = new Object[64];

    /** Creates a registry whose factory makes the object for a key and an id. */
    public Registry(BiFunction<K, Integer, V> factory) {
        this.factory = factory;
    }

    public V intern(K key) {
        V known = byKey.get(key);
        return known != null ? known : add(key);
    }

    @SuppressWarnings("unchecked")
    public V get(int id) {
        return (V) byId[id];
    }

    private synchronized V add(K key) {
        V value = byKey.get(key);
        if (value == null) {
            int id = byKey.size();
            value = factory.apply(key, id);
            Object[] all = id < byId.length ? byId : Arrays.copyOf(byId, 2 * id);
            all[id] = value;
            byId = all;
            byKey.put(key, value);
        }
        return value;
    }
}
