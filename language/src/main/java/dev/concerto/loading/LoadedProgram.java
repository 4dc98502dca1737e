package dev.concerto.loading;

import dev.concerto.ConcertoLanguage;
import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.check.context.EarlierEvaluation;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Verifier;
import dev.concerto.nodes.translate.Linker;
import dev.concerto.runtime.calls.StandardNames;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A verified module with its nodes, and the earlier programs whose declarations it uses. */
final class LoadedProgram extends Linker {
    private final LoadedModule loaded;

    LoadedProgram(ConcertoLanguage language, LoadedModule loaded) {
        super(
                language,
                ConcertoLanguage.CONTEXT,
                language.isShared(),
                Verifier.verify(loaded.module(), loaded.source().getName(), StandardNames.INSTANCE),
                ConcertoLanguage.BUILTINS,
                loaded.sources());
        this.loaded = loaded;
    }

    LoadedModule loaded() {
        return loaded;
    }

    /** Its declarations, as a later evaluation sees them. */
    EarlierEvaluation declarations() {
        Compilation compiled = loaded.compiled();
        if (compiled != null) {
            return compiled.parsed();
        }
        return new EarlierEvaluation.Untyped(Stream.concat(
                        names().slotNames().stream(),
                        names().functions().stream().map(IrFunction::qualifiedName))
                .filter(name -> !name.contains("$") && !name.contains("::"))
                .collect(Collectors.toSet()));
    }

    @Override
    public boolean declares(String global) {
        Compilation compiled = loaded.compiled();
        GlobalOrigin origin = compiled == null ? null : compiled.origins().get(global);
        return !loaded.isAtPause() && (origin == null || origin.earlier() == GlobalOrigin.OWN);
    }

    @Override
    protected Map<String, Object> inherited() {
        Map<String, Object> values = new HashMap<>();
        Compilation compiled = loaded.compiled();
        if (compiled != null) {
            compiled.origins().forEach((name, origin) -> {
                if (origin.earlier() != GlobalOrigin.OWN && names().hasSlot(name)) {
                    loaded.earlier()
                            .get(origin.earlier())
                            .valueAt(origin.place())
                            .ifPresent(value -> values.put(name, value));
                }
            });
        }
        return values;
    }

    private Optional<Object> valueAt(String place) {
        Compilation compiled = loaded.compiled();
        if (compiled == null) {
            return Optional.of(names().hasSlot(place) ? instance(null).global(place) : function(place));
        }
        GlobalOrigin own = new GlobalOrigin(GlobalOrigin.OWN, place);
        return compiled.origins().entrySet().stream()
                .filter(global -> global.getValue().equals(own))
                .findFirst()
                .map(global -> instance(null).global(global.getKey()));
    }
}
