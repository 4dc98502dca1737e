package dev.concerto.runtime.calls;

import dev.concerto.ir.PredefinedNames;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.runtime.tools.StandardTool;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names and arities of the standard library, for the IR verifier. */
public final class StandardNames implements PredefinedNames {
    public static final StandardNames INSTANCE = new StandardNames();
    public static final String NONE = "None";

    private final Set<String> names = new HashSet<>(Set.of(NONE));

    private StandardNames() {
        names.addAll(StandardTool.NAMES);
        Library.STANDARD.callables().forEach(function -> names.add(function.name()));
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    @Override
    public @Nullable Arity arity(String name) {
        Signature function = Library.STANDARD.callable(name);
        return function == null ? null : new Arity(function.leastArguments(), function.mostArguments());
    }

    @Override
    public @Nullable List<String> fields(String type) {
        BuiltinType struct = Library.STANDARD.type(type);
        return struct == null || struct.isError() ? null : struct.fieldNames();
    }

    @Override
    public boolean isTool(String name) {
        String resolved = resolve(name);
        return resolved != null && StandardTool.NAMES.contains(resolved);
    }
}
