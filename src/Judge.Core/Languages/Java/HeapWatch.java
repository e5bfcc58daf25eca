package judge.host;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Throws OutOfMemoryError once a collection has left more than the limit. The JVM would first collect again and again
 * for seconds, and the program would get TLE.
 */
final class HeapWatch extends Thread {
    private static final long INTERVAL_NANOSECONDS = 20_000_000;

    private final long limit;
    private final OutOfMemoryError full = new OutOfMemoryError();
    private final List<MemoryPoolMXBean> pools = new ArrayList<>();

    /** All that the watch needs is loaded here: on a heap that is filling up, it would get no turn to do that. */
    HeapWatch(long limit) {
        super(null, null, "heap watch", 1 << 20);
        this.limit = limit;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            // After a minor collection, the survivor space holds what the old generation's figure may count too.
            if (pool.getType() == MemoryType.HEAP && !pool.getName().contains("Survivor")) {
                pools.add(pool);
            }
        }
        kept();
        setDaemon(true);
    }

    @Override
    public void run() {
        while (kept() <= limit) {
            LockSupport.parkNanos(INTERVAL_NANOSECONDS);
        }
        throw full;
    }

    private long kept() {
        long bytes = 0;
        for (int i = 0; i < pools.size(); i++) {
            bytes += pools.get(i).getCollectionUsage().getUsed();
        }
        return bytes;
    }
}
