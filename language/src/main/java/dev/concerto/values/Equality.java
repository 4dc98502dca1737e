package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.InliningCutoff;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What {@code ==} means, and a hash that agrees with it. */
public final class Equality {
    private Equality() {}

    @TruffleBoundary
    public static boolean equal(Object a, Object b) {
        if (a instanceof Text x && b instanceof Text y) {
            return x.sameAs(y);
        }
        if (a instanceof Long x && b instanceof Long y) {
            return x.longValue() == y.longValue();
        }
        return switch (a) {
            case Number x -> b instanceof Number y && x.doubleValue() == y.doubleValue();
            case Text x -> b instanceof ErrorValue y && x.sameAs(y.message());
            case ErrorValue x -> b instanceof ErrorValue y ? x.sameAs(y) : b instanceof Text && equal(b, a);
            case ArrayValue x ->
                b instanceof ArrayValue y
                        && x.size() == y.size()
                        && IntStream.range(0, x.size()).allMatch(i -> equal(x.get(i), y.get(i)));
            case MapValue x -> b instanceof MapValue y && sameEntries(x, y);
            case StructValue x ->
                b instanceof StructValue y ? sameFields(x, y) : b instanceof FunctionValue f && constructs(f, x);
            case OptionValue x -> b instanceof OptionValue y && x.isSome() == y.isSome() && equal(x.orNil(), y.orNil());
            case ResultValue x -> b instanceof ResultValue y && x.isOk() == y.isOk() && equal(x.value(), y.value());
            case RangeValue x ->
                b instanceof RangeValue y
                        && x.start() == y.start()
                        && x.end() == y.end()
                        && x.isInclusive() == y.isInclusive();
            case SetValue x ->
                b instanceof SetValue y
                        && x.size() == y.size()
                        && x.elements().stream().allMatch(y::contains);
            case CollectionValue x ->
                b instanceof CollectionValue y
                        && x.typeName().equals(y.typeName())
                        && equal(x.elements(), y.elements());
            case FunctionValue x -> b instanceof FunctionValue y && x.sameAs(y);
            default -> a.equals(b);
        };
    }

    /** The reference compiler tests for a variant by comparing the value with the variant's constructor. */
    private static boolean constructs(FunctionValue function, StructValue value) {
        Shape constructed = function.code().constructs();
        return constructed != null && constructed.isLike(value.shape());
    }

    private static boolean sameFields(StructValue a, StructValue b) {
        if (!a.shape().isLike(b.shape())) {
            return false;
        }
        for (int i = 0; i < a.shape().size(); i++) {
            if (!equal(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameEntries(MapValue a, MapValue b) {
        return a.size() == b.size()
                && a.keys().stream().allMatch(key -> b.get(key) != null && equal(a.getOrNil(key), b.getOrNil(key)));
    }

    static int hash(Object value) {
        if (value instanceof Text text) {
            return text.hash();
        }
        if (value instanceof Long number) {
            // Through double, because 1 == 1.0. Integers past 2^53 then share a hash with up to a thousand neighbours.
            return Long.hashCode((long) (double) number);
        }
        return hashOfOther(value);
    }

    @InliningCutoff
    private static int hashOfOther(Object value) {
        return switch (value) {
            case Double number -> number == Math.rint(number) ? Long.hashCode(number.longValue()) : number.hashCode();
            case ErrorValue error -> hash(error.message());
            case ArrayValue array -> combine(0, array.size(), array::get);
            case StructValue struct ->
                combine(struct.shape().variant().hashCode(), struct.shape().size(), struct::get);
            case MapValue map -> map.pairs().stream().mapToInt(Equality::hash).sum();
            case CollectionValue collection ->
                collection.elements().stream().mapToInt(Equality::hash).sum();
            case OptionValue option -> hash(option.orNil());
            case ResultValue result -> hash(result.value());
            case RangeValue range -> Long.hashCode(range.start() * 31 + range.end());
            case FunctionValue function -> function.code().hashCode();
            default -> value.hashCode();
        };
    }

    private static int combine(int seed, int count, IntFunction<Object> part) {
        int hash = seed;
        for (int i = 0; i < count; i++) {
            hash = hash * 1_000_003 + hash(part.apply(i));
        }
        return hash;
    }
}
