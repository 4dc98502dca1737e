package dev.concerto.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.ir.SymbolTable;
import dev.concerto.runtime.calls.ValueMethod;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tools.StandardTool;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A verified module, ready to run in any context. What changes during a run is in its {@link ProgramInstance}. */
public abstract class RuntimeProgram extends ProgramDefinitions {
    private final ContextReference<ConcertoContext> context;

    /** Null where an engine shares this program between contexts. */
    private final @Nullable ConcertoContext onlyContext;

    private final Map<String, StandardTool> standardTools = new ConcurrentHashMap<>();
    private final Map<String, Integer> slots = new HashMap<>();

    protected RuntimeProgram(ContextReference<ConcertoContext> context, boolean isShared, SymbolTable names) {
        super(names);
        this.onlyContext = isShared ? null : context.get(null);
        this.context = context;
        names.slotNames().forEach(name -> slots.put(name, slots.size()));
    }

    /** Null if the value has no method of this name. */
    public abstract @Nullable ValueMethod method(Object receiver, String name);

    /** The current values of the globals that it inherits from earlier programs. */
    protected abstract Map<String, Object> inherited();

    public final ConcertoContext context(@Nullable Node node) {
        return onlyContext != null ? onlyContext : context.get(node);
    }

    /**
     * The assumption that a global keeps its value. Null if it has changed, is not yet set, or may differ between
     * contexts.
     */
    public final @Nullable Assumption unchanged(int slot) {
        return onlyContext == null ? null : instance(null).unchanged(slot);
    }

    public final ProgramInstance instance(@Nullable Node node) {
        return context(node).instanceOf(this);
    }

    public final int slotOf(String global) {
        return requireNonNull(slots.get(global));
    }

    final int slotCount() {
        return slots.size();
    }

    /** Cached, so that a model that is given the same tool twice is offered it once. */
    public final StandardTool standardTool(String name) {
        return standardTools.computeIfAbsent(
                name, _ -> new StandardTool(name, this, () -> context(null).tools()));
    }
}
