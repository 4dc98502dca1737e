package dev.concerto.compiler.check.diagnostics;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports dependency cycles between modules and between constants. */
public final class CycleDetector {
    private record Use<T>(T target, Scope where, Range range) {}

    private final CheckerContext checker;
    private final Map<String, List<Use<String>>> modules = new LinkedHashMap<>();
    private final Map<Symbol, Set<Symbol>> needs = new LinkedHashMap<>();

    public CycleDetector(CheckerContext checker) {
        this.checker = checker;
    }

    /**
     * Records a dependency between modules. Using an enclosing module does not count, unless the root file is imported
     * by name.
     */
    public void noteUse(Scope from, NamePath path, Symbol symbol) {
        Scope to = symbol instanceof Symbol.Module module ? module.members : symbol.home;
        if (to == null || !to.crate.equals(from.crate) || to.file.equals(from.file) || path.isSimple()) {
            return;
        }
        if (!from.isInside(to)
                || to.crate.isRootFile(to, path.segments().getFirst().text())) {
            modules.computeIfAbsent(from.moduleName(), _ -> new ArrayList<>())
                    .add(new Use<>(to.moduleName(), from, path.range()));
        }
    }

    public void noteNeed(@Nullable Symbol user, Symbol needed) {
        if (user != null) {
            needs.computeIfAbsent(user, _ -> new LinkedHashSet<>()).add(needed);
        }
    }

    public void report() {
        Set<String> done = new HashSet<>();
        modules.keySet().forEach(module -> visit(module, new ArrayList<>(), done));
        Set<Symbol> clear = new HashSet<>();
        for (Symbol symbol : needs.keySet()) {
            if (symbol instanceof Symbol.Constant constant && reaches(constant, clear)) {
                checker.report.error(
                        constant.scope(),
                        constant.item.name().range(),
                        "the constant `" + constant.name() + "` needs its own value");
                return;
            }
        }
    }

    private void visit(String module, List<String> trail, Set<String> done) {
        if (!done.add(module)) {
            return;
        }
        trail.add(module);
        for (Use<String> use : modules.getOrDefault(module, List.of())) {
            int start = trail.indexOf(use.target());
            if (start >= 0) {
                String circle = String.join(" -> ", trail.subList(start, trail.size())) + " -> " + use.target();
                checker.report.error(
                        use.where(),
                        use.range(),
                        "circular dependency between modules: " + circle,
                        "break the cycle: move what they share into a module of its own");
                break;
            }
            visit(use.target(), trail, done);
        }
        trail.removeLast();
    }

    /**
     * Whether the constant depends on itself. The search skips {@code clear}, the constants known to be on no cycle.
     */
    private boolean reaches(Symbol constant, Set<Symbol> clear) {
        Set<Symbol> seen = new HashSet<>();
        Deque<Symbol> work = new ArrayDeque<>(List.of(constant));
        while (!work.isEmpty()) {
            needs.getOrDefault(work.remove(), Set.of()).stream()
                    .filter(next -> !clear.contains(next) && seen.add(next))
                    .forEach(work::add);
        }
        clear.add(constant);
        return seen.contains(constant);
    }
}
