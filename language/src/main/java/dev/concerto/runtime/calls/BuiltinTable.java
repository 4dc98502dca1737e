package dev.concerto.runtime.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins by name. A name that starts with {@code $} implements an IR instruction and has no signature in the
 * library.
 */
public final class BuiltinTable {
    private final Map<String, Builtin> builtins = new LinkedHashMap<>();

    public void inline(String name, InlinedBuiltin body) {
        add(new Builtin(name, signatureOf(name), body, null, null));
    }

    public void higherOrder(String name, HigherOrderBuiltin body) {
        add(new Builtin(name, signatureOf(name), null, body, null));
    }

    public void opaque(String name, OpaqueBuiltin body) {
        add(new Builtin(name, signatureOf(name), null, null, body));
    }

    private void add(Builtin builtin) {
        if (builtins.putIfAbsent(builtin.name(), builtin) != null) {
            throw new IllegalArgumentException(builtin.name() + " is implemented twice");
        }
    }

    private static @Nullable Signature signatureOf(String name) {
        if (name.startsWith("$")) {
            return null;
        }
        int dot = name.indexOf('.');
        Signature signature = dot < 0
                ? Library.STANDARD.callable(name)
                : Library.STANDARD.method(name.substring(0, dot), name.substring(dot + 1));
        if (signature == null) {
            throw new IllegalArgumentException(name + " is not declared in library.txt");
        }
        return signature;
    }

    @TruffleBoundary
    public @Nullable Builtin find(String name) {
        return builtins.get(name);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(builtins.keySet());
    }
}
