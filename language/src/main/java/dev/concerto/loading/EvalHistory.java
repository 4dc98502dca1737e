package dev.concerto.loading;

import com.oracle.truffle.api.source.Source;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.ProgramInstance;
import dev.concerto.runtime.calls.StandardNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The programs of a context that a later text can still see. */
final class EvalHistory {
    private EvalHistory() {}

    /** Oldest first. It leaves out those that later ones hide entirely, and the earlier runs of {@code later} itself. */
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

    /** Whether a text could compile on its own, and yet mean another function than the user does. */
    static boolean hidesBuiltin(List<LoadedProgram> programs) {
        return programs.stream()
                .flatMap(program -> program.declarations().declared().stream())
                .anyMatch(StandardNames.INSTANCE.names()::contains);
    }
}
