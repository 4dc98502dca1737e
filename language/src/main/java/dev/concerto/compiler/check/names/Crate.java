package dev.concerto.compiler.check.names;

import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A root file and the modules below it. */
public final class Crate {
    public final Symbol.Module root;

    /** The file at a path from the root file's folder, or null if there is none. */
    public final Function<String, @Nullable SyntaxTree> files;

    /** Which evaluation it belongs to; see {@link GlobalOrigin#earlier}. */
    public final int earlier;

    public final ManifestSettings settings;

    public Crate(
            SourceFile file,
            Function<String, @Nullable SyntaxTree> files,
            ManifestSettings settings,
            int earlier,
            @Nullable Scope outer) {
        this.settings = settings;
        this.files = files;
        this.earlier = earlier;
        root = new Symbol.Module("crate", null, true, new Scope(file, outer, this));
    }

    public boolean isEarlier() {
        return earlier != GlobalOrigin.OWN;
    }

    public boolean isRootFile(Scope parent, String name) {
        return parent.path.isEmpty()
                && ("/" + root.members.file.name().replace('\\', '/')).endsWith("/" + name + ".conc");
    }
}
