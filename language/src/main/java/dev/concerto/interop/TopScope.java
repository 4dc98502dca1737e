package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.ConcertoLanguage;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.SymbolTable;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The top scope: the declarations of all evaluations so far. A later one shadows an earlier one. */
@ExportLibrary(InteropLibrary.class)
public final class TopScope implements TruffleObject {
    private static final String RUNTIME = "runtime";

    private final ConcertoContext context;
    private final FixedMembers runtime;

    public TopScope(ConcertoContext context) {
        this.context = context;
        runtime = new RuntimeBinding(context).members();
    }

    @ExportMessage(name = "isScope")
    @ExportMessage(name = "hasMembers")
    @ExportMessage(name = "hasLanguage")
    boolean isOurScope() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return ConcertoLanguage.class;
    }

    @ExportMessage
    Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return "global";
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        Set<String> members = new TreeSet<>(Set.of(RUNTIME));
        for (ProgramInstance instance : context.instances()) {
            SymbolTable names = instance.program().names();
            members.addAll(names.slotNames());
            names.functions().forEach(function -> members.add(function.qualifiedName()));
        }
        members.removeIf(name -> find(name) == null);
        return ArrayValue.ofStrings(members);
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberReadable(String name) {
        return find(name) != null;
    }

    @ExportMessage
    @TruffleBoundary
    Object readMember(String name) throws UnknownIdentifierException {
        Object member = find(name);
        if (member == null) {
            throw UnknownIdentifierException.create(name);
        }
        return member;
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMemberInvocable(String name) {
        Object member = find(name);
        return member instanceof FunctionValue || member instanceof Pipeline;
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] arguments)
            throws UnknownIdentifierException, UnsupportedMessageException, UnsupportedTypeException, ArityException {
        return InteropLibrary.getUncached().execute(readMember(name), arguments);
    }

    /** The compiler's own names have a {@code $}. A method is reached through a value. */
    private @Nullable Object find(String name) {
        if (name.equals(RUNTIME)) {
            return runtime;
        }
        if (name.contains("$")) {
            return null;
        }
        for (ProgramInstance instance : context.instances()) {
            if (!instance.program().declares(name)) {
                continue;
            }
            SymbolTable names = instance.program().names();
            IrFunction function = names.function(name);
            if (names.hasSlot(name) && !names.kindOf(name).equals("schema")) {
                return CopyOnWrite.share(instance.global(name));
            }
            if (function != null && !names.localsOf(function).takesSelf()) {
                return instance.program().function(name);
            }
        }
        return null;
    }
}
