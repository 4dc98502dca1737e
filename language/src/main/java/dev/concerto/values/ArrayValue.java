package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An array or a tuple, stored as {@code long[]}, {@code double[]} or {@code Object[]}.
 *
 * <p>A copy reuses its original's storage. The original is shared and never changes again, so the first copy may append
 * past its end, and only a write to the first {@link #borrowed} slots copies the storage. That keeps {@code push}
 * amortized O(1) even for an array that is stored between pushes.
 */
public final class ArrayValue extends CopyOnWrite implements Iterable<Object> {
    public static final int MAX_SIZE = 1 << 29;

    private static final long[] NO_ELEMENTS = {};
    private static final int ALL = Integer.MAX_VALUE;

    private Object storage;
    private int size;

    /** How many leading slots of the storage another array reads, or may still write. */
    private int borrowed;

    public ArrayValue() {
        this(NO_ELEMENTS, 0);
    }

    private ArrayValue(Object storage, int size) {
        this.storage = storage;
        this.size = size;
    }

    public static ArrayValue ofLongs(long[] values) {
        return new ArrayValue(values, values.length);
    }

    public static ArrayValue ofDoubles(double[] values) {
        return new ArrayValue(values, values.length);
    }

    /** Takes over an array whose elements are marked shared already. */
    public static ArrayValue ofShared(Object[] values) {
        return new ArrayValue(values, values.length);
    }

    public static ArrayValue pair(Object first, Object second) {
        return ofShared(new Object[] {share(first), share(second)});
    }

    @TruffleBoundary
    public static ArrayValue of(Iterable<?> values) {
        ArrayValue array = new ArrayValue();
        values.forEach(array::push);
        return array;
    }

    @TruffleBoundary
    public static ArrayValue ofStrings(Iterable<String> strings) {
        ArrayValue array = new ArrayValue();
        strings.forEach(string -> array.push(Text.of(string)));
        return array;
    }

    public static int checkedSize(long size) {
        if (size > MAX_SIZE || size < 0) {
            throw Panic.of("an array cannot have more than %d elements", MAX_SIZE);
        }
        return (int) size;
    }

    public int size() {
        return size;
    }

    public boolean holdsLongs() {
        return storage instanceof long[];
    }

    public boolean holdsDoubles() {
        return storage instanceof double[];
    }

    public boolean holdsObjects() {
        return CompilerDirectives.isExact(storage, Object[].class);
    }

    public boolean inRange(long index) {
        return index >= 0 && index < size;
    }

    /** Whether the slot exists and belongs to this array alone. */
    public boolean canWrite(long index) {
        return index >= borrowed && index < size;
    }

    public long[] longs() {
        return (long[]) storage;
    }

    public double[] doubles() {
        return (double[]) storage;
    }

    public Object[] objects() {
        return CompilerDirectives.castExact(storage, Object[].class);
    }

    public Object get(int index) {
        if (storage instanceof long[] longs) {
            return longs[index];
        }
        return storage instanceof double[] doubles ? (Object) doubles[index] : objects()[index];
    }

    public OptionValue find(long index, StorageProfile profile) {
        return inRange(index) ? OptionValue.some(profile.element(this, (int) index)) : OptionValue.none();
    }

    public void push(Object value) {
        push(value, 0);
    }

    /** If the array has to grow, it grows to hold {@code expected} elements. */
    public void push(Object value, int expected) {
        boolean isFull = size < borrowed || !tryPut(size, share(value));
        if (CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, isFull)) {
            growAndPut(value, expected);
        }
        size++;
    }

    @TruffleBoundary
    @BytecodeInterpreterSwitch
    private void growAndPut(Object value, int expected) {
        makeRoom(expected > size ? expected : Math.clamp(checkedSize(size + 1L) * 2L, 4, MAX_SIZE), value);
        tryPut(size, share(value));
    }

    /** {@code source} may be this array. */
    @TruffleBoundary
    public void append(ArrayValue source) {
        int count = source.size;
        if (count == 0) {
            return;
        }
        Object elements = source.storage;
        int total = checkedSize((long) size + count);
        push(source.get(0), size == 0 ? total : Math.max(total, Math.min(2 * size, MAX_SIZE)));
        if (!holdsObjects() && storage.getClass() == elements.getClass() && total <= Array.getLength(storage)) {
            System.arraycopy(elements, 1, storage, size, count - 1);
            size = total;
        }
        for (int i = count - (total - size); i < count; i++) {
            push(source.get(i));
        }
    }

    public void swap(int a, int b) {
        ownStorage();
        if (storage instanceof long[] longs) {
            long first = longs[a];
            longs[a] = longs[b];
            longs[b] = first;
        } else if (storage instanceof double[] doubles) {
            double first = doubles[a];
            doubles[a] = doubles[b];
            doubles[b] = first;
        } else {
            Object first = objects()[a];
            objects()[a] = objects()[b];
            objects()[b] = first;
        }
    }

    /** Stores a value without marking it shared. The caller has marked it, or hands over the only reference. */
    @TruffleBoundary
    public void put(int index, Object value) {
        if (index < borrowed || !tryPut(index, value)) {
            makeRoom(size, value);
            tryPut(index, value);
        }
    }

    private boolean tryPut(int index, Object value) {
        if (value instanceof Long number && storage instanceof long[] longs && index < longs.length) {
            longs[index] = number;
        } else if (value instanceof Double number && storage instanceof double[] doubles && index < doubles.length) {
            doubles[index] = number;
        } else if (holdsObjects() && index < objects().length) {
            objects()[index] = value;
        } else {
            return false;
        }
        return true;
    }

    public OptionValue pop(StorageProfile profile) {
        return size == 0 ? OptionValue.none() : OptionValue.some(profile.element(this, --size));
    }

    @TruffleBoundary
    public void insert(int index, Object value) {
        ownStorage();
        push(value);
        System.arraycopy(storage, index, storage, index + 1, size - index - 1);
        put(index, value);
    }

    @TruffleBoundary
    public Object remove(int index) {
        ownStorage();
        Object removed = share(get(index));
        System.arraycopy(storage, index + 1, storage, index, --size - index);
        return removed;
    }

    /** Takes on the content of a new array that nothing else refers to. */
    public void replaceWith(ArrayValue other) {
        storage = other.storage;
        size = other.size;
        borrowed = other.borrowed;
    }

    public boolean borrowsStorage() {
        return borrowed > 0;
    }

    /** Call it before mutating an element in place: borrowed storage holds elements that are not yet marked shared. */
    public void ownStorage() {
        if (CompilerDirectives.injectBranchProbability(CompilerDirectives.SLOWPATH_PROBABILITY, borrowsStorage())) {
            replaceWith(slice(0, size));
        }
    }

    @TruffleBoundary
    private void makeRoom(int capacity, Object value) {
        if (size == 0) {
            storage = value instanceof Long
                    ? new long[capacity]
                    : value instanceof Double ? new double[capacity] : new Object[capacity];
        } else if (holdsLongs() && value instanceof Long) {
            storage = Arrays.copyOf(longs(), capacity);
        } else if (holdsDoubles() && value instanceof Double) {
            storage = Arrays.copyOf(doubles(), capacity);
        } else if (holdsObjects() && borrowed == 0) {
            storage = Arrays.copyOf(objects(), capacity);
        } else {
            storage = sharedElements(0, size, capacity);
        }
        borrowed = 0;
    }

    private Object[] sharedElements(int from, int to, int capacity) {
        Object[] elements = new Object[capacity];
        for (int i = from; i < to; i++) {
            elements[i - from] = share(get(i));
        }
        return elements;
    }

    /** A copy of the elements from {@code start} up to {@code end}, clamped to the array's bounds. */
    @TruffleBoundary
    public ArrayValue slice(long start, long end) {
        int from = Math.clamp(start, 0, size);
        int to = Math.clamp(end, from, size);
        if (holdsLongs()) {
            return ofLongs(Arrays.copyOfRange(longs(), from, to));
        }
        return holdsDoubles()
                ? ofDoubles(Arrays.copyOfRange(doubles(), from, to))
                : ofShared(sharedElements(from, to, to - from));
    }

    @TruffleBoundary
    public Object[] toArray() {
        return sharedElements(0, size, size);
    }

    /** Its elements over and over, {@code total} in all. */
    @TruffleBoundary
    public ArrayValue repeated(int total) {
        ArrayValue result = slice(0, Math.min(size, total));
        if (total > 0) {
            result.makeRoom(total, get(0));
            for (; result.size < total; result.size = Math.min(2 * result.size, total)) {
                System.arraycopy(
                        result.storage, 0, result.storage, result.size, Math.min(result.size, total - result.size));
            }
        }
        return result;
    }

    /** Only for an array that will not change again. */
    @Override
    public ArrayValue copy() {
        ArrayValue copy = new ArrayValue(storage, size);
        copy.borrowed = Math.max(borrowed, size);
        borrowed = ALL;
        return copy;
    }

    @Override
    @TruffleBoundary
    public Iterator<Object> iterator() {
        return stream().iterator();
    }

    @TruffleBoundary
    public Stream<Object> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }

    @Override
    public String typeName() {
        return "Array";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append('[');
        for (int i = 0; i < size; i++) {
            Values.display(get(i), out.append(i > 0 ? ", " : ""));
        }
        out.append(']');
    }
}
