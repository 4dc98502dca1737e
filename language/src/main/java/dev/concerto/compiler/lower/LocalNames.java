package dev.concerto.compiler.lower;

import dev.concerto.compiler.check.program.LocalVariable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Gives locals unique IR names. A function and its closures share one flat set, so a clash gets a suffix: {@code x#2}.
 */
final class LocalNames {
    private final Set<String> globals;
    private final Map<LocalVariable, String> names = new HashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();

    LocalNames(Set<String> globals) {
        this.globals = globals;
    }

    String of(LocalVariable local) {
        return names.computeIfAbsent(local, _ -> fresh(local.name()));
    }

    /** A parameter of a named function keeps its name even if a global has it, because models see it. */
    String ofParameter(LocalVariable local) {
        if (!local.name().startsWith("$") && uses.putIfAbsent(local.name(), 1) == null) {
            names.put(local, local.name());
            parameters.add(local.name());
        }
        return of(local);
    }

    boolean isParameter(String name) {
        return parameters.contains(name);
    }

    String fresh(String name) {
        int use = uses.merge(name, 1, Integer::sum);
        if (name.startsWith("$")) {
            return name + "_" + use;
        }
        return use == 1 && !globals.contains(name) ? name : name + "#" + use;
    }
}
