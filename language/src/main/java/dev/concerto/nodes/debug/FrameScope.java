package dev.concerto.nodes.debug;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.ConcertoLanguage;
import dev.concerto.interop.ForeignValues;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Nil;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A debugger's scope: the variables of one block in one call. Its parent is the enclosing block. */
@ExportLibrary(InteropLibrary.class)
public final class FrameScope implements TruffleObject {
    private final List<ScopeVariables> scopes;

    /** Null when a tool asks only for the names. */
    private final @Nullable MaterializedFrame frame;

    private FrameScope(List<ScopeVariables> scopes, @Nullable MaterializedFrame frame) {
        this.scopes = scopes;
        this.frame = frame;
    }

    @TruffleBoundary
    public static FrameScope of(InspectableNode place, @Nullable MaterializedFrame frame) {
        return new FrameScope(place.scopes(), frame);
    }

    /** Innermost first. A name occurs twice if one variable shadows another. */
    public Stream<String> names() {
        return scopes.stream()
                .flatMap(scope -> scope.slots().entrySet().stream())
                .filter(variable -> isSet(variable.getValue()))
                .map(Map.Entry::getKey);
    }

    private boolean isSet(int slot) {
        return frame == null || frame.getTag(slot) != FrameSlotKind.Illegal.tag;
    }

    private @Nullable Integer slotOf(String name) {
        return scopes.stream()
                .map(scope -> scope.slots().get(name))
                .filter(slot -> slot != null && isSet(slot))
                .findFirst()
                .orElse(null);
    }

    /** Marks the value shared, because the debugger may keep it. */
    public Object read(String name) {
        Integer slot = slotOf(name);
        return frame == null || slot == null ? Nil.VALUE : CopyOnWrite.share(frame.getValue(slot));
    }

    /** An Int that replaces a Float widens, as it does in source. */
    public void write(String name, Object value) {
        Integer slot = slotOf(name);
        if (frame != null && slot != null) {
            boolean widens = frame.getValue(slot) instanceof Double && value instanceof Long;
            switch (widens ? (Object) ((Long) value).doubleValue() : value) {
                case Long number -> frame.setLong(slot, number);
                case Double number -> frame.setDouble(slot, number);
                case Boolean flag -> frame.setBoolean(slot, flag);
                case Object other -> frame.setObject(slot, CopyOnWrite.share(other));
            }
        }
    }

    @ExportMessage
    boolean isScope() {
        return true;
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return ConcertoLanguage.class;
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return scopes.getFirst().name();
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    SourceSection getSourceLocation() {
        return scopes.getFirst().block();
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasScopeParent() {
        return scopes.size() > 1;
    }

    @ExportMessage
    @TruffleBoundary
    Object getScopeParent() throws UnsupportedMessageException {
        if (!hasScopeParent()) {
            throw UnsupportedMessageException.create();
        }
        return new FrameScope(scopes.subList(1, scopes.size()), frame);
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        return ArrayValue.ofStrings(names().toList());
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return slotOf(name) != null;
    }

    @ExportMessage
    boolean isMemberModifiable(String name) {
        return frame != null && isMemberReadable(name);
    }

    @ExportMessage
    boolean isMemberInsertable(@SuppressWarnings("unused") String name) {
        return false;
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        if (!isMemberReadable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return read(name);
    }

    @ExportMessage
    @TruffleBoundary
    void writeMember(String name, Object value) throws UnknownIdentifierException {
        if (!isMemberModifiable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        write(name, ForeignValues.toGuest(value));
    }
}
