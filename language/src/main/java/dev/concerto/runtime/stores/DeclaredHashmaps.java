package dev.concerto.runtime.stores;

import dev.concerto.ir.IrModule;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.text.BadInput;
import dev.concerto.text.Suggestions;
import dev.concerto.values.Panic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A program's hashmaps. Each is stored in the file that the run's options name, or else in the declared one. */
public final class DeclaredHashmaps {
    private final List<Hashmap> all = new ArrayList<>();

    public DeclaredHashmaps(ProgramDefinitions program, Map<String, String> givenPaths, Scheduler scheduler) {
        Map<String, String> owners = new HashMap<>();
        for (IrModule.Hashmap declared : program.module().hashmaps()) {
            String name = declared.name();
            // A hashmap inherited from an earlier program has its file open already.
            String path = program.declares(name) ? givenPaths.getOrDefault(name, declared.persistence()) : "";
            String other = path.isEmpty() ? null : owners.put(path, name);
            if (other != null) {
                throw Panic.of(
                        "the hashmaps `%s` and `%s` are both kept in %s; give each its own file", other, name, path);
            }
            all.add(new Hashmap(
                    name, path.isEmpty() ? null : new HashmapPersistence(declared, path, program, scheduler)));
        }
    }

    /** Throws {@link BadInput} for a name that is not one of the module's hashmaps. */
    public static void requireDeclared(Set<String> names, IrModule module) {
        List<String> declared =
                module.hashmaps().stream().map(IrModule.Hashmap::name).toList();
        for (String name : names) {
            if (!declared.contains(name)) {
                throw new BadInput("there is no hashmap `" + name + "` to persist" + Suggestions.hint(name, declared));
            }
        }
    }

    public List<Hashmap> all() {
        return all;
    }

    public void load() {
        all.forEach(Hashmap::load);
    }
}
