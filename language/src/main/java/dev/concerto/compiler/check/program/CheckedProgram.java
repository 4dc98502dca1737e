package dev.concerto.compiler.check.program;

import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The checker's output: declarations in their IR form, and code as terms. */
public final class CheckedProgram {
    /**
     * A body of code.
     *
     * @param header its name and signature, with no instructions yet
     * @param params one for each parameter of the header
     */
    public record Routine(IrFunction header, SourceFile file, List<LocalVariable> params, Term body) {}

    public record Tool(String name, String description, List<IrField> fields, List<Routine> methods) {}

    public record Stage(Routine body, List<IrModule.Decorator> decorators) {}

    public record Pipeline(String name, List<Stage> stages) {}

    public record TestCase(Routine body, @Nullable String expectedFailure) {}

    public final SourceFile root;
    public final Set<String> globalNames = new HashSet<>();

    /** By IR name. */
    public final Map<String, GlobalOrigin> origins = new HashMap<>();

    /** For each file of an earlier evaluation, that evaluation's index; see {@link GlobalOrigin#earlier}. */
    public final Map<SourceFile, Integer> earlierFiles = new HashMap<>();

    public final List<IrModule.TypeDef> types = new ArrayList<>();
    public final List<IrModule.Schema> schemas = new ArrayList<>();
    public final List<Routine> functions = new ArrayList<>();
    public final List<IrModule.Model> models = new ArrayList<>();
    public final List<IrModule.Agent> agents = new ArrayList<>();
    public final List<Tool> tools = new ArrayList<>();
    public final List<IrModule.McpServer> mcpServers = new ArrayList<>();
    public final Map<String, ObjectNode> connections = new TreeMap<>();
    public final List<IrModule.Hashmap> hashmaps = new ArrayList<>();
    public final List<String> ledgers = new ArrayList<>();
    public final List<IrModule.Memory> memories = new ArrayList<>();
    public final List<Pipeline> pipelines = new ArrayList<>();
    public final List<TestCase> tests = new ArrayList<>();

    public CheckedProgram(SourceFile root) {
        this.root = root;
    }
}
