package dev.concerto.importers;

import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import tools.jackson.databind.node.ObjectNode;

/** Builds the IR module for one imported file. */
public final class ModuleBuilder {
    private final List<FunctionBuilder> functions = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<List<String>, String> helpers = new HashMap<>();
    private final Deque<Runnable> unwritten = new ArrayDeque<>();
    private final List<IrModule.Model> models = new ArrayList<>();
    private final List<IrModule.Tool> tools = new ArrayList<>();
    private final Map<String, IrModule.Connection> connections = new LinkedHashMap<>();
    private String entryPoint = IrFunction.MAIN;

    /** A unique global name based on {@code wanted}, without characters that are special in IR. */
    public String freshName(String wanted) {
        String plain = plain(wanted);
        String name = plain;
        for (int number = names.size(); !names.add(name); number++) {
            name = plain + "#" + number;
        }
        return name;
    }

    /**
     * Replaces the characters that are special in IR: {@code $} marks temporaries and closures, and {@code ::} methods.
     */
    public static String plain(String name) {
        return name.isEmpty() ? "_" : name.replace('$', '_').replace("::", ".");
    }

    /** {@code name} comes from {@link #freshName}. */
    public FunctionBuilder function(String name, List<String> params) {
        functions.add(new FunctionBuilder(name, params));
        return functions.getLast();
    }

    public FunctionBuilder entryPoint(List<String> params) {
        entryPoint = freshName(IrFunction.MAIN);
        return function(entryPoint, params);
    }

    /** The name of a helper function, which is generated on the first request for its {@code key}. */
    public String helper(List<String> key, List<String> params, Consumer<FunctionBuilder> body) {
        return helpers.computeIfAbsent(key, _ -> {
            String name = freshName(String.join(" ", key));
            unwritten.add(() -> body.accept(function(name, params)));
            return name;
        });
    }

    public void model(String name, IrModule.Connection connection, ObjectNode config) {
        connections.put(connection.name(), connection);
        models.add(new IrModule.Model(name, connection.name(), config, List.of(), "", List.of(), List.of()));
    }

    public void tool(
            String name, String description, String method, List<String> params, Consumer<FunctionBuilder> body) {
        FunctionBuilder code = new FunctionBuilder(method, params);
        body.accept(code);
        tools.add(new IrModule.Tool(name, description, List.of(), List.of(code.build(name))));
    }

    /** The header's entry point is replaced by this module's. */
    public IrModule build(IrModule.Header header) {
        while (!unwritten.isEmpty()) {
            unwritten.remove().run();
        }
        return new IrModule(
                new IrModule.Header(
                        header.version(),
                        header.module(),
                        header.sourceFile(),
                        entryPoint,
                        header.compilerVersion(),
                        header.compiledAt()),
                new TreeMap<>(),
                List.of(),
                functions.stream().map(function -> function.build("")).toList(),
                List.copyOf(models),
                List.of(),
                List.copyOf(tools),
                List.of(),
                List.of(),
                List.copyOf(connections.values()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}
