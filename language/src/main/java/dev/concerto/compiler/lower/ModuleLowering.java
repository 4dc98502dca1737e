package dev.concerto.compiler.lower;

import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** Builds the IR module of a checked program. */
public final class ModuleLowering {
    private final CheckedProgram program;
    private final Map<String, Integer> constantIndex = new HashMap<>();
    private final SortedMap<Integer, JsonNode> constants = new TreeMap<>();
    private final List<IrFunction> closures = new ArrayList<>();
    private final List<IrModule.Listen> listens = new ArrayList<>();
    private int closureCount;
    private int listenCount;

    private ModuleLowering(CheckedProgram program) {
        this.program = program;
    }

    public static IrModule lower(CheckedProgram program, IrModule.Header header) {
        return new ModuleLowering(program).module(header);
    }

    private IrModule module(IrModule.Header header) {
        List<IrFunction> functions = new ArrayList<>(routines(program.functions));
        List<IrModule.Tool> tools = program.tools.stream()
                .map(tool ->
                        new IrModule.Tool(tool.name(), tool.description(), tool.fields(), routines(tool.methods())))
                .toList();
        List<IrModule.Pipeline> pipelines = program.pipelines.stream()
                .map(pipeline -> new IrModule.Pipeline(
                        pipeline.name(),
                        pipeline.stages().stream()
                                .map(stage -> new IrModule.Stage(routine(stage.body()), stage.decorators()))
                                .toList()))
                .toList();
        List<IrModule.TestCase> tests = program.tests.stream()
                .map(test -> new IrModule.TestCase(routine(test.body()), test.expectedFailure()))
                .toList();
        functions.addAll(closures);
        List<IrModule.Connection> connections = program.connections.entrySet().stream()
                .map(entry -> new IrModule.Connection(entry.getKey(), entry.getValue()))
                .toList();
        return new IrModule(
                header,
                constants,
                program.types,
                functions,
                program.models,
                program.agents,
                tools,
                program.mcpServers,
                program.schemas,
                connections,
                program.hashmaps,
                program.ledgers,
                program.memories,
                pipelines,
                listens,
                tests);
    }

    private List<IrFunction> routines(List<CheckedProgram.Routine> routines) {
        return routines.stream().map(this::routine).toList();
    }

    private IrFunction routine(CheckedProgram.Routine routine) {
        return new TermEmitter(this, new LocalNames(program.globalNames), routine.file(), null)
                .function(routine.header(), routine.params(), routine.body());
    }

    /** The IR name of a body's source file; empty for the root file. */
    String nameOf(SourceFile file) {
        Integer earlier = program.earlierFiles.get(file);
        return earlier != null
                ? GlobalOrigin.fileName(earlier, file.name())
                : file.equals(program.root) ? "" : file.name();
    }

    int constant(JsonNode value) {
        return constantIndex.computeIfAbsent(Json.write(value), _ -> {
            constants.put(constants.size(), value);
            return constants.size() - 1;
        });
    }

    /** Lowers a closure under a fresh name, and returns the name. */
    String addClosure(Function<String, IrFunction> lower) {
        String name = IrFunction.CLOSURE_PREFIX + closureCount++;
        closures.add(lower.apply(name));
        return name;
    }

    String addListen(String agent, Function<String, List<IrFunction>> lower) {
        String name = "$listen_" + listenCount++;
        listens.add(new IrModule.Listen(name, agent, lower.apply(name)));
        return name;
    }
}
