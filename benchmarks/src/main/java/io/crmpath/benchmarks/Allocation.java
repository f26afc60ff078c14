package io.crmpath.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import com.sun.management.GcInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/**
 * Counts the bytes that all threads allocate, as the growth of the heap from each collection to the next. The counters of the
 * threads themselves would be lost when the threads end.
 */
final class Allocation {
    private static final BlockingQueue<GarbageCollectionNotificationInfo> COLLECTIONS = new LinkedBlockingQueue<>();
    private static final List<String> HEAP = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .map(MemoryPoolMXBean::getName)
            .toList();

    static {
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            ((NotificationEmitter) collector)
                    .addNotificationListener(
                            (notification, unused) -> COLLECTIONS.add(
                                    GarbageCollectionNotificationInfo.from((CompositeData) notification.getUserData())),
                            null,
                            null);
        }
    }

    private Allocation() {}

    /** Two explicit collections mark the start and the end. */
    static long during(Runnable run) throws InterruptedException {
        System.gc();
        run.run();
        System.gc();
        GarbageCollectionNotificationInfo collection;
        do {
            collection = next();
        } while (!isExplicit(collection));
        long bytes = 0;
        do {
            GcInfo previous = collection.getGcInfo();
            collection = next();
            bytes += used(collection.getGcInfo().getMemoryUsageBeforeGc()) - used(previous.getMemoryUsageAfterGc());
        } while (!isExplicit(collection));
        return bytes;
    }

    private static GarbageCollectionNotificationInfo next() throws InterruptedException {
        GarbageCollectionNotificationInfo collection = COLLECTIONS.poll(10, TimeUnit.SECONDS);
        if (collection == null) {
            throw new IllegalStateException("Java did not report an explicit collection");
        }
        return collection;
    }

    private static boolean isExplicit(GarbageCollectionNotificationInfo collection) {
        return collection.getGcCause().equals("System.gc()");
    }

    private static long used(Map<String, MemoryUsage> pools) {
        return pools.entrySet().stream()
                .filter(pool -> HEAP.contains(pool.getKey()))
                .mapToLong(pool -> pool.getValue().getUsed())
                .sum();
    }
}
