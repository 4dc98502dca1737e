package dev.concerto.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map that keeps insertion order. Entries lie in that order in parallel arrays, where a removed one leaves a null key
 * until the arrays are rebuilt. A small map is scanned; a larger one adds an open-addressed index.
 */
public final class MapValue extends CopyOnWrite {
    private static final int SCAN_UP_TO = 8;
    private static final int[] NO_INTS = {};
    private static final Object[] NO_ENTRIES = {};

    /** Keys at the even positions, each followed by its value. */
    private @Nullable Object[] entries = NO_ENTRIES;

    private int[] hashes = NO_INTS;

    /** Entry numbers plus one; zero is a free bucket. */
    private int[] buckets = NO_INTS;

    private int used;
    private int size;

    /** A map from alternating names and values. Java strings are converted to Text. */
    @TruffleBoundary
    public static MapValue of(Object... namesAndValues) {
        MapValue map = new MapValue();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            map.set(Text.of((String) namesAndValues[i]), value instanceof String string ? Text.of(string) : value);
        }
        return map;
    }

    /** A map with the keys of this one, which must be {@link #trimmed}. The values are marked shared already. */
    public MapValue withValues(Object[] keysAndValues) {
        // Sharing is safe: these arrays are full, so an insertion replaces them rather than writing to them.
        MapValue map = new MapValue();
        map.entries = keysAndValues;
        map.hashes = hashes;
        map.buckets = buckets;
        map.used = used;
        map.size = size;
        return map;
    }

    /** Shrinks the arrays to fit. */
    public MapValue trimmed() {
        rebuild(size);
        return this;
    }

    public int size() {
        return size;
    }

    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public @Nullable Object get(Object key) {
        int entry = find(key, Equality.hash(key));
        return entry < 0 ? null : entries[2 * entry + 1];
    }

    public Object getOrNil(Object key) {
        Object value = get(key);
        return value == null ? Nil.VALUE : value;
    }

    /** Returns the value that it replaced. */
    public @Nullable Object set(Object key, Object value) {
        return put(key, share(value));
    }

    /** Like {@link #set}, without marking the value shared: the caller hands over the only reference. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public @Nullable Object put(Object key, Object value) {
        int hash = Equality.hash(key);
        int entry = find(key, hash);
        if (entry < 0) {
            if (used == hashes.length) {
                rebuild(Math.max(SCAN_UP_TO, 2 * ArrayValue.checkedSize(size)));
            }
            append(share(key), value, hash);
            size++;
            return null;
        }
        Object old = entries[2 * entry + 1];
        entries[2 * entry + 1] = value;
        return old;
    }

    @TruffleBoundary
    public @Nullable Object remove(Object key) {
        int entry = find(key, Equality.hash(key));
        if (entry < 0) {
            return null;
        }
        Object old = entries[2 * entry + 1];
        entries[2 * entry] = null;
        entries[2 * entry + 1] = null;
        if (--size < used / 4) {
            rebuild(2 * size);
        }
        return old;
    }

    @TruffleBoundary
    public void clear() {
        used = 0;
        size = 0;
        rebuild(0);
    }

    private int find(Object key, int hash) {
        if (buckets.length == 0) {
            for (int entry = 0; entry < used; entry++) {
                if (holds(entry, key, hash)) {
                    return entry;
                }
            }
            return -1;
        }
        int mask = buckets.length - 1;
        for (int bucket = firstBucket(hash); buckets[bucket] != 0; bucket = (bucket + 1) & mask) {
            if (holds(buckets[bucket] - 1, key, hash)) {
                return buckets[bucket] - 1;
            }
        }
        return -1;
    }

    private int firstBucket(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
    }

    private boolean holds(int entry, Object key, int hash) {
        if (hashes[entry] != hash) {
            return false;
        }
        Object candidate = entries[2 * entry];
        if (candidate instanceof Text text && key instanceof Text other) {
            return text.sameAs(other);
        }
        return candidate != null && Equality.equal(candidate, key);
    }

    private void append(Object key, @Nullable Object value, int hash) {
        entries[2 * used] = key;
        entries[2 * used + 1] = value;
        hashes[used++] = hash;
        if (buckets.length > 0) {
            int bucket = firstBucket(hash);
            while (buckets[bucket] != 0) {
                bucket = (bucket + 1) & (buckets.length - 1);
            }
            buckets[bucket] = used;
        }
    }

    private void rebuild(int capacity) {
        @Nullable Object[] oldEntries = entries;
        int[] oldHashes = hashes;
        int oldUsed = used;
        entries = new Object[2 * capacity];
        hashes = new int[capacity];
        buckets = capacity <= SCAN_UP_TO ? NO_INTS : new int[Integer.highestOneBit(capacity - 1) * 4];
        used = 0;
        for (int entry = 0; entry < oldUsed; entry++) {
            Object key = oldEntries[2 * entry];
            if (key != null) {
                append(key, oldEntries[2 * entry + 1], oldHashes[entry]);
            }
        }
    }

    /** The action must not change this map. */
    @TruffleBoundary
    public void forEach(BiConsumer<Object, Object> action) {
        for (int entry = 0; entry < used; entry++) {
            Object key = entries[2 * entry];
            if (key != null) {
                action.accept(key, requireNonNull(entries[2 * entry + 1]));
            }
        }
    }

    @TruffleBoundary
    public ArrayValue keys() {
        return collect((key, _) -> key);
    }

    @TruffleBoundary
    public ArrayValue values() {
        return collect((_, value) -> value);
    }

    @TruffleBoundary
    public ArrayValue pairs() {
        return collect(ArrayValue::pair);
    }

    private ArrayValue collect(BinaryOperator<Object> part) {
        ArrayValue array = new ArrayValue();
        forEach((key, value) -> array.push(part.apply(key, value), size));
        return array;
    }

    @Override
    @TruffleBoundary
    public MapValue copy() {
        forEach((_, value) -> share(value));
        MapValue copy = new MapValue();
        copy.entries = entries.clone();
        copy.hashes = hashes.clone();
        copy.buckets = buckets.clone();
        copy.used = used;
        copy.size = size;
        return copy;
    }

    @Override
    public String typeName() {
        return "Map";
    }

    @Override
    protected void display(StringBuilder out) {
        int start = out.append('{').length();
        forEach((key, value) -> {
            String quote = key instanceof Text ? "\"" : "";
            Values.display(key, out.append(out.length() > start ? ", " : "").append(quote));
            Values.display(value, out.append(quote).append(": "));
        });
        out.append('}');
    }
}
