package dev.concerto.connectors.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.eclipse.jetty.util.Pool;
import org.junit.jupiter.api.Test;

class LifoPoolTest {
    private static final long LONG_PROBATION_MILLIS = 3_600_000;

    private static Pool.Entry<String> inUse(Pool<String> pool, String name) {
        Pool.Entry<String> entry = pool.reserve();
        entry.enable(name, true);
        return entry;
    }

    @Test
    void theMostRecentlyUsedEntryComesFirstAndARemovedOneNever() {
        var pool = new LifoPool<String>(0);
        List<Pool.Entry<String>> entries = List.of(inUse(pool, "a"), inUse(pool, "b"), inUse(pool, "c"));
        entries.forEach(Pool.Entry::release);
        entries.getLast().remove();
        assertEquals(
                List.of("b", "a"),
                List.of(pool.acquire().getPooled(), pool.acquire().getPooled()));
        assertNull(pool.acquire());
    }

    @Test
    void aUsedEntryWaitsOutItsProbationAndANewOneDoesNot() {
        var pool = new LifoPool<String>(LONG_PROBATION_MILLIS);
        Pool.Entry<String> used = inUse(pool, "used");
        pool.reserve().enable("new", false);
        used.release();
        assertEquals("new", pool.acquire().getPooled());
        assertNull(pool.acquire());
    }
}
