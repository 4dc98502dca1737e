package dev.concerto.loading;

import com.oracle.truffle.api.source.Source;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.calls.StandardNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The earlier evaluations of a context whose declarations are visible to a new source. */
final class EvalHistory {
    private EvalHistory() {}

    /**
     * Oldest first. Leaves out earlier runs of {@code later} itself, and unneeded programs whose every name is
     * shadowed.
     */
    static List<LoadedProgram> before(Source later, ConcertoContext context) {
        List<LoadedProgram> visible = new ArrayList<>();
        Set<LoadedProgram> needed = new HashSet<>();
        Set<String> hidden = new HashSet<>();
        for (ProgramInstance instance : context.instances()) {
            LoadedProgram program = (LoadedProgram) instance.program();
            Source source = program.loaded().source();
            boolean adds = !source.equals(later)
                    && !program.loaded().isAtPause()
                    && hidden.addAll(program.declarations().declared());
            if (adds || needed.contains(program)) {
                visible.add(program);
                needed.addAll(program.loaded().earlier());
            }
        }
        return List.copyOf(visible.reversed());
    }

    /** Whether they shadow a built-in. A source compiled without them would then silently call the built-in instead. */
    static boolean hidesBuiltin(List<LoadedProgram> programs) {
        return programs.stream()
                .flatMap(program -> program.declarations().declared().stream())
                .anyMatch(StandardNames.INSTANCE.names()::contains);
    }
}
