package dev.concerto.interop.exports;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Value;

/** An array exports no members, so that the other language's own array methods apply to it. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class ArrayExports extends ValueExports {
    @ExportMessage
    static boolean hasArrayElements(Value array) {
        return true;
    }

    @ExportMessage
    static long getArraySize(Value array) {
        return ((ArrayValue) array).size();
    }

    @ExportMessage
    static boolean isArrayElementReadable(Value array, long index) {
        return ((ArrayValue) array).inRange(index);
    }

    @ExportMessage
    static Object readArrayElement(Value array, long index) throws InvalidArrayIndexException {
        if (!isArrayElementReadable(array, index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return CopyOnWrite.share(((ArrayValue) array).get((int) index));
    }
}
