package dev.concerto.loading;

import com.oracle.truffle.api.source.Source;
import dev.concerto.ConcertoLanguage;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.text.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one source for any context of an engine. A self-contained source is loaded once. One that uses earlier
 * evaluations is loaded again when those change.
 */
public final class ProgramLoader {
    private final ConcertoLanguage language;
    private final Source source;
    private @Nullable LoadedProgram alone;
    private @Nullable LoadedProgram dependent;

    /**
     * Part of the cache key: a context without file access must not get modules or a manifest that another context
     * read.
     */
    private final boolean seesFolder;

    private @Nullable ProgramLoader withOtherAccess;

    /** Throws {@link LoadFailure}. */
    public ProgramLoader(ConcertoLanguage language, Source source, ConcertoContext context) {
        this.language = language;
        this.source = source;
        seesFolder = seesFolder(context);
        try {
            alone = load(context, List.of());
        } catch (LoadFailure refusal) {
            if (EvalHistory.before(source, context).isEmpty()) {
                throw refusal;
            }
            var _ = programFor(context);
        }
    }

    /** Throws {@link LoadFailure}. */
    synchronized LoadedProgram programFor(ConcertoContext context) {
        if (seesFolder != seesFolder(context)) {
            if (withOtherAccess == null) {
                withOtherAccess = new ProgramLoader(language, source, context);
            }
            return withOtherAccess.programFor(context);
        }
        List<LoadedProgram> earlier = EvalHistory.before(source, context);
        if (alone != null && (alone.loaded().compiled() == null || !EvalHistory.hidesBuiltin(earlier))) {
            return alone;
        }
        if (dependent == null || !dependent.loaded().earlier().equals(earlier)) {
            dependent = load(context, earlier);
        }
        return dependent;
    }

    private boolean seesFolder(ConcertoContext context) {
        return ContextFolder.of(source, context.env()) != null;
    }

    private LoadedProgram load(ConcertoContext context, List<LoadedProgram> earlier) {
        try {
            return new LoadedProgram(language, LoadedModule.of(source, context, earlier));
        } catch (BadInput e) {
            throw new LoadFailure(e.getMessage(), source);
        }
    }
}
