package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A root file and the modules below it. */
final class Crate {
    final Symbol.Module root;

    /** The file at a path from the root file's folder, or null if there is none. */
    final Function<String, @Nullable SyntaxTree> files;

    /** As {@link Origin#earlier} has it. */
    final int earlier;

    final Settings settings;

    Crate(
            SourceFile file,
            Function<String, @Nullable SyntaxTree> files,
            Settings settings,
            int earlier,
            @Nullable Scope outer) {
        this.settings = settings;
        this.files = files;
        this.earlier = earlier;
        root = new Symbol.Module("crate", null, true, new Scope(file, outer, this));
    }

    boolean isEarlier() {
        return earlier != Origin.OWN;
    }

    boolean isRootFile(Scope parent, String name) {
        return parent.path.isEmpty()
                && ("/" + root.members.file.name().replace('\\', '/')).endsWith("/" + name + ".conc");
    }
}
