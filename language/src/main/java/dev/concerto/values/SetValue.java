package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.stream.Stream;

public final class SetValue extends CollectionValue {
    private final MapValue members;

    public SetValue() {
        this(new MapValue());
    }

    private SetValue(MapValue members) {
        this.members = members;
    }

    @TruffleBoundary
    public static SetValue of(Stream<Object> values) {
        SetValue set = new SetValue();
        values.forEach(set::insert);
        return set;
    }

    public boolean insert(Object value) {
        return members.set(value, Nil.VALUE) == null;
    }

    public boolean remove(Object value) {
        return members.remove(value) != null;
    }

    public boolean contains(Object value) {
        return members.get(value) != null;
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public ArrayValue elements() {
        return members.keys();
    }

    @Override
    public SetValue copy() {
        return new SetValue(members.copy());
    }

    @Override
    public String typeName() {
        return "Set";
    }
}
