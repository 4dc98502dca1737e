package dev.concerto.interop.exports;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.interop.ConversionFailure;
import dev.concerto.interop.ForeignValues;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Value;
import org.jspecify.annotations.Nullable;

/** A map or a hashmap as hash entries. Only a hashmap, which is shared by name, can be written. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class MapExports extends ObjectExports {
    @ExportMessage
    static boolean hasHashEntries(Value map) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static long getHashSize(Value map) {
        return map instanceof Hashmap store ? store.size() : ((MapValue) map).size();
    }

    @ExportMessage
    @TruffleBoundary
    static boolean isHashEntryReadable(Value map, Object key) {
        return find(map, key) != null;
    }

    @ExportMessage
    @TruffleBoundary
    static Object readHashValue(Value map, Object key) throws UnknownKeyException {
        Object value = find(map, key);
        if (value == null) {
            throw UnknownKeyException.create(key);
        }
        return CopyOnWrite.share(value);
    }

    @ExportMessage
    @TruffleBoundary
    static Object getHashEntriesIterator(Value map) {
        return new GuestIterator(map);
    }

    @ExportMessage(name = "isHashEntryModifiable")
    @ExportMessage(name = "isHashEntryRemovable")
    @TruffleBoundary
    static boolean isStored(Value map, Object key) {
        return map instanceof Hashmap && find(map, key) != null;
    }

    @ExportMessage
    @TruffleBoundary
    static boolean isHashEntryInsertable(Value map, Object key) {
        return map instanceof Hashmap && find(map, key) == null;
    }

    @ExportMessage
    @TruffleBoundary
    static void writeHashEntry(Value map, Object key, Object value) throws UnsupportedMessageException {
        change(map, "set", key, value);
    }

    @ExportMessage
    @TruffleBoundary
    static void removeHashEntry(Value map, Object key) throws UnsupportedMessageException, UnknownKeyException {
        if (change(map, "delete", key).equals(false)) {
            throw UnknownKeyException.create(key);
        }
    }

    private static Object change(Value map, String method, Object... arguments) throws UnsupportedMessageException {
        if (!(map instanceof Hashmap)) {
            throw UnsupportedMessageException.create();
        }
        return requireNonNull(BoundMethods.find(map, method)).execute(arguments);
    }

    private static @Nullable Object find(Value map, Object foreignKey) {
        try {
            Object key = ForeignValues.copy(foreignKey);
            return map instanceof Hashmap store ? store.get(key) : ((MapValue) map).get(key);
        } catch (ConversionFailure noKeyOfOurs) {
            return null;
        }
    }
}
