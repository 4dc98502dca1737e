package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * Profiles which kinds of array storage a site has read. Compiled code handles only those, so a number that is read
 * stays unboxed.
 */
public final class StorageProfile {
    @CompilationFinal
    private boolean ints;

    @CompilationFinal
    private boolean floats;

    @CompilationFinal
    private boolean objects;

    public Object element(ArrayValue array, int index) {
        if (ints && array.holdsLongs()) {
            return array.longs()[index];
        }
        if (floats && array.holdsDoubles()) {
            return array.doubles()[index];
        }
        if (objects && array.holdsObjects()) {
            return array.objects()[index];
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        note(array.holdsLongs(), array.holdsDoubles());
        return array.get(index);
    }

    public Object field(StructValue struct, int index) {
        if (ints && struct.holdsInt(index)) {
            return struct.intAt(index);
        }
        if (floats && struct.holdsFloat(index)) {
            return struct.floatAt(index);
        }
        if (objects && struct.holdsObject(index)) {
            return struct.objectAt(index);
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        note(struct.holdsInt(index), struct.holdsFloat(index));
        return struct.get(index);
    }

    private void note(boolean isInt, boolean isFloat) {
        ints |= isInt;
        floats |= isFloat;
        objects |= !isInt && !isFloat;
    }
}
