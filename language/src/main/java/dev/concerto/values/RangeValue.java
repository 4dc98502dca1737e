package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.ValueType;

/** A range of integers. An open one ends at the largest Int. */
@ValueType
public final class RangeValue extends Value {
    private final long start;
    private final long end;
    private final boolean inclusive;

    public RangeValue(long start, long end, boolean inclusive) {
        this.start = start;
        this.end = end;
        this.inclusive = inclusive;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public boolean isInclusive() {
        return inclusive;
    }

    /** The first integer past the range, or the largest Int if there is none. */
    public long limit() {
        return inclusive && end != Long.MAX_VALUE ? end + 1 : end;
    }

    /** The number of integers, at most the largest Int. */
    public long length() {
        if (end < start) {
            return 0;
        }
        long distance = end - start;
        return distance < 0 || distance == Long.MAX_VALUE ? Long.MAX_VALUE : distance + (inclusive ? 1 : 0);
    }

    public boolean contains(long value) {
        return value >= start && (inclusive ? value <= end : value < end);
    }

    @Override
    public String typeName() {
        return "Range";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append(start)
                .append(inclusive ? "..=" : "..")
                .append(end == Long.MAX_VALUE && !inclusive ? "" : Long.toString(end));
    }
}
