package dev.concerto.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.ir.ConstantOrder;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.agents.AgentRef;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.mcp.McpServer;
import dev.concerto.runtime.models.ModelRef;
import dev.concerto.runtime.models.ModelScope;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.runtime.stores.DeclaredHashmaps;
import dev.concerto.runtime.stores.Ledger;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.runtime.tools.ToolObject;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One program in one context: its global variables and the objects that it declares. */
public final class ProgramInstance implements ModelScope {
    private final RuntimeProgram program;
    private final ConcertoContext context;
    private final Object[] globals;
    private final @Nullable Assumption[] unchanged;
    private final DeclaredHashmaps hashmaps;

    ProgramInstance(RuntimeProgram program, ConcertoContext context) {
        this.program = program;
        this.context = context;
        globals = new Object[program.slotCount()];
        Arrays.fill(globals, Nil.VALUE);
        unchanged = new Assumption[globals.length];
        IrModule module = program.module();
        module.schemas().forEach(schema -> declare(new SchemaRef(schema.name())));
        hashmaps = new DeclaredHashmaps(program, context.options().persist(), context.scheduler());
        hashmaps.all().forEach(this::declare);
        module.ledgers().forEach(ledger -> declare(new Ledger(ledger)));
        module.memories().forEach(memory -> declare(new Memory(memory.name(), memory.maxMessages())));
        module.tools().forEach(tool -> declare(new ToolObject(tool, program)));
        module.mcpServers().forEach(server -> declare(new McpServer(server, program, services())));
        module.models().forEach(model -> declare(new ModelRef(model, this)));
        module.agents().forEach(agent -> declare(new AgentRef(agent, services())));
        module.pipelines().forEach(pipeline -> declare(new Pipeline(pipeline, program, services())));
        program.inherited().forEach((name, value) -> globals[program.slotOf(name)] = value);
    }

    private void declare(DeclaredObject object) {
        globals[program.slotOf(object.name())] = object;
    }

    void start() {
        hashmaps.load();
        ConstantOrder.of(program.names()).forEach(constant -> new FunctionValue(program.code(constant)).call());
        Arrays.setAll(unchanged, _ -> Assumption.create("a global is unchanged"));
    }

    /** Invalidates compiled code that folded these globals, because a new instance of the program replaces this one. */
    void retire() {
        Arrays.stream(unchanged).filter(Objects::nonNull).forEach(Assumption::invalidate);
    }

    @Nullable
    Assumption unchanged(int slot) {
        return unchanged[slot];
    }

    @SuppressWarnings("ReferenceEquality")
    public void set(int slot, Object value) {
        if (globals[slot] != value && unchanged[slot] != null) {
            noteChanged(slot);
        }
        globals[slot] = value;
    }

    @TruffleBoundary
    private void noteChanged(int slot) {
        requireNonNull(unchanged[slot]).invalidate();
        unchanged[slot] = null;
    }

    @Override
    public RuntimeProgram program() {
        return program;
    }

    @Override
    public RunServices services() {
        return context.services();
    }

    public Object[] globals() {
        return globals;
    }

    @Override
    public Object global(String name) {
        return globals[program.slotOf(name)];
    }

    @Override
    public ToolSource tool(String name) {
        if (program.names().hasSlot(name) && global(name) instanceof ToolSource tool) {
            return tool;
        }
        if (program.names().predefined().isTool(name)) {
            return program.standardTool(
                    requireNonNull(program.names().predefined().resolve(name)));
        }
        throw Panic.of("`%s` is not a tool that can be offered to a model", name);
    }

    /** A schema as a value has a name and nothing else. */
    private static final class SchemaRef extends DeclaredObject {
        SchemaRef(String name) {
            super("schema", "Schema", name);
        }
    }
}
