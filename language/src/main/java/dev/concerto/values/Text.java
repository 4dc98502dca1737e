package dev.concerto.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A string, counted and indexed by code point.
 *
 * <p>A string that is appended to repeatedly moves into a buffer, and each version of it is a prefix of that buffer.
 * The newest version appends in place, so {@code s += t} costs the length of {@code t} and older versions are
 * unaffected.
 */
public final class Text extends Value {
    public static final int MAX_LENGTH = 1 << 29;
    public static final Text EMPTY = new Text("", false);

    private static final int BUFFER_FROM = 128;
    private static final int ROOM_FOR_A_NUMBER = 8;
    private static final Text[] ASCII =
            IntStream.range(0, 128).mapToObj(c -> of(Character.toString(c))).toArray(Text[]::new);

    private final @Nullable StringBuilder buffer;
    private final int units;
    private final boolean joined;

    /** Its first UTF-16 unit, cached so that most unequal strings of the same length are told apart without a call. */
    private final char initial;

    private @Nullable String flat;
    private int codePoints = -1;

    /**
     * The last code point index looked up and its UTF-16 offset, packed in one word. It makes a sequential scan linear.
     */
    private long cursor;

    private Text(String flat, boolean joined) {
        this.buffer = null;
        this.flat = flat;
        this.units = flat.length();
        this.initial = units == 0 ? 0 : flat.charAt(0);
        this.joined = joined;
    }

    private Text(StringBuilder buffer, int codePoints) {
        this.buffer = buffer;
        this.units = buffer.length();
        this.initial = buffer.charAt(0);
        this.joined = true;
        this.codePoints = codePoints;
    }

    @TruffleBoundary(allowInlining = true)
    public static Text of(String string) {
        return new Text(string, false);
    }

    public String string() {
        String known = flat;
        return known != null ? known : flatten();
    }

    @TruffleBoundary
    private String flatten() {
        flat = requireNonNull(buffer).substring(0, units);
        return flat;
    }

    public boolean isEmpty() {
        return units == 0;
    }

    /** Whether appending to it can be cheaper than copying it. */
    public boolean isLong() {
        return units >= BUFFER_FROM;
    }

    public int length() {
        return codePoints >= 0 ? codePoints : count();
    }

    @TruffleBoundary
    private int count() {
        codePoints = string().codePointCount(0, units);
        return codePoints;
    }

    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public Text concat(Text other) {
        if (units == 0 || other.units == 0) {
            return units == 0 ? other : this;
        }
        int total = checkedLength((long) units + other.units);
        if (buffer != null && buffer.length() == units) {
            return new Text(buffer.append(other.string()), codePoints + other.length());
        }
        if (!joined || total < BUFFER_FROM || other.units > units) {
            return new Text(string().concat(other.string()), true);
        }
        return new Text(
                new StringBuilder(total + total / 2).append(string()).append(other.string()),
                length() + other.length());
    }

    public static int checkedLength(long length) {
        if (length > MAX_LENGTH || length < 0) {
            throw Panic.of("a string cannot be longer than %d characters", MAX_LENGTH);
        }
        return (int) length;
    }

    /** Concatenates the display forms of the values. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public static Text join(Object[] values, int from, int to, String separator) {
        long known = (long) separator.length() * Math.max(0, to - from - 1);
        long others = 0;
        for (int i = from; i < to; i++) {
            if (values[i] instanceof Text text) {
                known += text.units;
            } else {
                others++;
            }
        }
        StringBuilder out =
                new StringBuilder((int) Math.min(checkedLength(known) + others * ROOM_FOR_A_NUMBER, MAX_LENGTH));
        for (int i = from; i < to; i++) {
            if (i > from && !separator.isEmpty()) {
                out.append(separator);
            }
            Values.display(values[i], out);
            checkedLength(out.length());
        }
        return of(out.toString());
    }

    /** The code point at an index that is in range. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public Text at(int index) {
        if (flat != null && codePoints == units && flat.charAt(index) < ASCII.length) {
            return ASCII[flat.charAt(index)];
        }
        int codePoint = Character.codePointAt(characters(), offsetOf(index));
        return codePoint < ASCII.length ? ASCII[codePoint] : of(Character.toString(codePoint));
    }

    /** The code points from {@code start} up to {@code end}, clamped to the string's bounds. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public Text slice(long start, long end) {
        int from = Math.clamp(start, 0, length());
        int to = Math.clamp(end, from, length());
        return of(
                flat != null
                        ? flat.substring(offsetOf(from), offsetOf(to))
                        : requireNonNull(buffer).substring(offsetOf(from), offsetOf(to)));
    }

    /** Whether {@code part} lies at the start, or at the end. It leaves a buffer unflattened. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public boolean hasAtEdge(String part, boolean atEnd) {
        if (part.length() > units) {
            return false;
        }
        int offset = atEnd ? units - part.length() : 0;
        return flat != null
                ? flat.startsWith(part, offset)
                : part.contentEquals(characters().subSequence(offset, offset + part.length()));
    }

    private CharSequence characters() {
        return flat != null ? flat : requireNonNull(buffer);
    }

    private int offsetOf(int index) {
        if (length() == units) {
            return index;
        }
        long last = cursor;
        int offset = Character.offsetByCodePoints(characters(), (int) last, index - (int) (last >>> 32));
        cursor = ((long) index << 32) | offset;
        return offset;
    }

    /** Orders by code point, which differs from Java's order only where there are surrogates. */
    @TruffleBoundary
    @BytecodeInterpreterSwitch
    public int compare(Text other) {
        if (length() == units && other.length() == other.units) {
            return string().compareTo(other.string());
        }
        return Arrays.compare(
                string().codePoints().toArray(), other.string().codePoints().toArray());
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean sameAs(Text other) {
        return units == other.units && initial == other.initial && (units == 1 || this == other || sameContent(other));
    }

    public int hash() {
        return string().hashCode();
    }

    @TruffleBoundary(allowInlining = true)
    private boolean sameContent(Text other) {
        return string().equals(other.string());
    }

    @Override
    public String typeName() {
        return "String";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append(string());
    }

    @Override
    public String toString() {
        return string();
    }
}
