package dev.concerto.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.runtime.calls.ValueMethod;
import dev.concerto.runtime.schema.DataTypes;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.tools.StandardTool;
import dev.concerto.text.TypeRef;
import dev.concerto.values.CallableCode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A verified module, ready to run in any context. What changes during a run is in its {@link ProgramInstance}. */
public abstract class RuntimeProgram {
    private final ContextReference<ConcertoContext> context;

    /** Null where an engine shares this program between contexts. */
    private final @Nullable ConcertoContext onlyContext;

    private final SymbolTable names;
    private final ShapeTable shapes;
    private final DataTypes dataTypes;
    private final Map<String, StandardTool> standardTools = new ConcurrentHashMap<>();
    private final Map<String, Integer> slots = new HashMap<>();

    protected RuntimeProgram(ContextReference<ConcertoContext> context, boolean isShared, SymbolTable names) {
        this.onlyContext = isShared ? null : context.get(null);
        this.context = context;
        this.names = names;
        this.shapes = new ShapeTable(names);
        this.dataTypes = new DataTypes(names, shapes);
        names.slotNames().forEach(name -> slots.put(name, slots.size()));
    }

    /** The same Code each time. */
    public abstract CallableCode code(IrFunction body);

    /** Null if the value has no method of this name. */
    public abstract @Nullable ValueMethod method(Object receiver, String name);

    /** False for a global that it only takes over from an earlier program. */
    public abstract boolean declares(String global);

    /** The values that those globals have in the current context. */
    protected abstract Map<String, Object> inherited();

    public final ConcertoContext context(@Nullable Node node) {
        return onlyContext != null ? onlyContext : context.get(node);
    }

    /** Holds while a global keeps its value; null if contexts may differ in it, or if it has yet to be set. */
    public final @Nullable Assumption unchanged(int slot) {
        return onlyContext == null ? null : instance(null).unchanged(slot);
    }

    public final ProgramInstance instance(@Nullable Node node) {
        return context(node).instanceOf(this);
    }

    public final SymbolTable names() {
        return names;
    }

    public final IrModule module() {
        return names.module();
    }

    public final ShapeTable shapes() {
        return shapes;
    }

    public final DataTypes dataTypes() {
        return dataTypes;
    }

    public final int slotOf(String global) {
        return requireNonNull(slots.get(global));
    }

    final int slotCount() {
        return slots.size();
    }

    /** The same object each time, so that a model that is given it twice is offered it once. */
    public final StandardTool standardTool(String name) {
        return standardTools.computeIfAbsent(name, _ -> new StandardTool(name, this));
    }

    /** A function that is known to exist. */
    public final FunctionValue function(String name) {
        return new FunctionValue(code(requireNonNull(names.function(name))));
    }

    /** Turns JSON into a value of a declared type. Throws {@link SchemaMismatch}. */
    public final Object decode(JsonNode json, TypeRef type) {
        return dataTypes.of(type).decode(json, this::function);
    }

    /** What a field or a parameter holds when it is left out; null if it must be given. */
    public final @Nullable Object defaultOf(IrField field) {
        JsonNode given = field.defaultValue();
        if (given == null) {
            return field.required() && !field.type().is("Option") ? null : OptionValue.none();
        }
        try {
            return CopyOnWrite.share(decode(given, field.type()));
        } catch (SchemaMismatch e) {
            throw Panic.of("the default of `%s` does not fit its type: %s", field.name(), e.error());
        }
    }
}
