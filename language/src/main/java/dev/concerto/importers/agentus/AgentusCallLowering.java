package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers calls of functions, agent methods, tools, models and built-ins. */
final class AgentusCallLowering {
    static final String AGENT_COUNT = "$agents";
    private static final String TOOL_METHOD = "call";
    private static final Set<String> FUNCTIONS = Set.of("len", "to_json", "parse_json");

    /** The methods of collections, with the number of their arguments. */
    private static final Map<String, Integer> METHODS =
            Map.of("len", 0, "keys", 0, "values", 0, "push", 1, "contains", 1, "remove", 1);

    private final Map<String, AgentusDeclaration> declarations;
    private final ModuleBuilder module;
    private final AgentusModels models;
    private final ImportLocation file;

    /** The name in IR of each declaration, and of each method as {@code Agent.method}. */
    private final Map<String, String> names = new HashMap<>();

    /** A method may use a field that its agent does not declare, which starts as none. */
    private final Map<String, Set<String>> usedFields = new HashMap<>();

    AgentusCallLowering(
            Map<String, AgentusDeclaration> declarations,
            ModuleBuilder module,
            AgentusModels models,
            ImportLocation file) {
        this.declarations = declarations;
        this.module = module;
        this.models = models;
        this.file = file;
    }

    private String nameOf(String declared) {
        return names.computeIfAbsent(declared, module::freshName);
    }

    private static String qualified(AgentusDeclaration.Agent agent, String method) {
        return agent.name().text() + "." + method;
    }

    void noteField(AgentusDeclaration.Agent agent, String field) {
        usedFields
                .computeIfAbsent(agent.name().text(), _ -> new LinkedHashSet<>())
                .add(field);
    }

    void lowerDeclarations() {
        for (AgentusDeclaration declaration : declarations.values()) {
            switch (declaration) {
                case AgentusDeclaration.Routine routine ->
                    lower(routine, routine.name().text(), null);
                case AgentusDeclaration.Tool tool -> lower(tool);
                case AgentusDeclaration.Agent agent -> {
                    agent.methods()
                            .forEach(method ->
                                    lower(method, qualified(agent, method.name().text()), agent));
                    lowerSpawn(agent);
                }
            }
        }
    }

    private void lower(AgentusDeclaration.Routine routine, String name, AgentusDeclaration.@Nullable Agent agent) {
        List<String> params = Stream.concat(
                        agent == null ? Stream.empty() : Stream.of("self"), namesOf(routine.params()).stream())
                .toList();
        AgentusScope scope = new AgentusScope(module.function(nameOf(name), params), agent, file.in(name));
        AgentusStatementLowering statements = new AgentusStatementLowering(scope, this);
        scope.within(routine.body().span(), () -> {
            params.forEach(param -> scope.declare(param, routine.name().span()));
            routine.body().statements().forEach(statements::lower);
        });
    }

    private static List<String> namesOf(List<AgentusDeclaration.Slot> slots) {
        return slots.stream().map(slot -> slot.name().text()).toList();
    }

    /** Generates an agent's constructor. An agent is a cell with a struct: its identity, then its memory fields. */
    private void lowerSpawn(AgentusDeclaration.Agent agent) {
        String name = agent.name().text();
        FunctionBuilder code =
                module.function(nameOf(name), List.of()).at(agent.name().span());
        code.op(Opcode.LOAD_GLOBAL, AGENT_COUNT).push(1).op(Opcode.ADD).op(Opcode.STORE_GLOBAL, AGENT_COUNT);
        code.push(name).op(Opcode.LOAD_GLOBAL, AGENT_COUNT).builtin("agentus::spawn", 2);
        Set<String> fields = new LinkedHashSet<>(List.of("$agent"));
        for (AgentusDeclaration.Slot field : agent.memory()) {
            fields.add(field.name().text());
            initial(field, code, name);
        }
        usedFields.getOrDefault(name, Set.of()).stream().filter(fields::add).forEach(_ -> code.pushNil());
        code.object("AgentusAgent", List.copyOf(fields)).op(Opcode.RETURN);
    }

    /** Lowers a default value, in a scope without variables. */
    private void initial(AgentusDeclaration.Slot slot, FunctionBuilder code, String owner) {
        AgentusExpr value = slot.initial();
        if (value == null) {
            code.pushNil();
        } else if (value instanceof AgentusExpr.Literal literal) {
            code.push(literal.value());
        } else {
            code.call(
                    module.helper(
                            List.of(owner, "default", slot.name().text()),
                            List.of(),
                            own -> new AgentusStatementLowering(new AgentusScope(own, null, file.in(owner)), this)
                                    .expressions()
                                    .push(value)
                                    .op(Opcode.RETURN)),
                    0);
        }
    }

    /** The tool's body is a fallback, which runs unless the embedder registers a tool of that name. */
    private void lower(AgentusDeclaration.Tool tool) {
        String name = tool.name().text();
        List<String> params = namesOf(tool.params());
        module.tool(nameOf(name), tool.description(), TOOL_METHOD, params, code -> {
            code.at(tool.name().span());
            models.unlessEchoing(
                    code,
                    () -> code.push("the tool `" + name
                                    + "` has no implementation; register one, or run with --offline")
                            .op(Opcode.THROW));
            code.push(name + "(");
            for (String param : params) {
                code.push((param.equals(params.getFirst()) ? "" : ", ") + param + "=")
                        .load(param)
                        .builtin("agentus::display", 1);
            }
            code.push(")").op(Opcode.CONCAT, 2 * params.size() + 2).op(Opcode.RETURN);
        });
    }

    FunctionBuilder call(AgentusExpr.Call call, AgentusExpressionLowering expressions) {
        String name = call.token().text();
        AgentusDeclaration callee = declarations.get(name);
        FunctionBuilder code = expressions.scope().code;
        if (callee == null && !FUNCTIONS.contains(name)) {
            throw expressions
                    .scope()
                    .refuse(
                            call.token(),
                            "there is no function, agent or tool " + ImportLocation.quote(name)
                                    + Suggestions.hint(name, declarations.keySet()));
        }
        List<AgentusDeclaration.Slot> params = switch (callee) {
            case AgentusDeclaration.Routine routine -> routine.params();
            case AgentusDeclaration.Tool tool -> tool.params();
            case AgentusDeclaration.Agent _ -> List.of();
            case null -> List.of(new AgentusDeclaration.Slot(call.token(), null));
        };
        int given = call.arguments().size();
        if (given > params.size() || params.stream().skip(given).anyMatch(param -> param.initial() == null)) {
            throw expressions
                    .scope()
                    .refuse(
                            call.token(),
                            ImportLocation.quote(name) + " takes " + Numbers.counted(params.size(), "argument")
                                    + ", not " + given);
        }
        for (int i = 0; i < params.size(); i++) {
            if (i >= given) {
                initial(params.get(i), code, name);
            } else if (callee == null && name.equals("parse_json")) {
                expressions.text(call.arguments().get(i));
            } else {
                expressions.push(call.arguments().get(i));
            }
            if (callee instanceof AgentusDeclaration.Tool) {
                code.builtin("agentus::outward", 1);
            }
        }
        code.at(call.token().span());
        return switch (callee) {
            case null -> code.builtin("agentus::" + name, 1);
            case AgentusDeclaration.Tool _ ->
                code.add(Instruction.of(Opcode.CALL_TOOL)
                                .withOwner(nameOf(name))
                                .withName(TOOL_METHOD)
                                .withNumber(params.size()))
                        .builtin("agentus::inward", 1);
            default -> code.call(nameOf(name), params.size());
        };
    }

    /**
     * Expects the receiver and the arguments on the stack, and tests the receiver against each agent that has the
     * method.
     */
    FunctionBuilder callMethod(AgentusExpr.MethodCall call, FunctionBuilder code, AgentusScope scope) {
        String name = call.token().text();
        int count = call.arguments().size();
        List<AgentusDeclaration.Agent> owners = declarations.values().stream()
                .filter(AgentusDeclaration.Agent.class::isInstance)
                .map(AgentusDeclaration.Agent.class::cast)
                .filter(agent -> agent.methods().stream()
                        .anyMatch(method ->
                                method.name().is(name) && method.params().size() == count))
                .toList();
        boolean isBuiltIn = METHODS.getOrDefault(name, -1) == count;
        if (owners.isEmpty() && !isBuiltIn) {
            throw scope.refuse(
                    call.token(),
                    "nothing has a method " + ImportLocation.quote(name) + " that takes "
                            + Numbers.counted(count, "argument"));
        }
        if (owners.isEmpty()) {
            return code.builtin("agentus::" + name, count + 1);
        }
        List<String> values = Stream.generate(code::temporary).limit(count + 1L).toList();
        values.reversed().forEach(code::store);
        Label end = new Label();
        for (AgentusDeclaration.Agent owner : owners) {
            code.load(values.getFirst())
                    .builtin("agentus::kind_of", 1)
                    .push(owner.name().text())
                    .op(Opcode.EQ)
                    .when(() -> {
                        values.forEach(code::load);
                        code.call(nameOf(qualified(owner, name)), count + 1).jump(Opcode.JUMP, end);
                    });
        }
        if (isBuiltIn) {
            values.forEach(code::load);
            return code.builtin("agentus::" + name, count + 1).mark(end);
        }
        return code.load(values.getFirst())
                .push(name)
                .push(count)
                .builtin("agentus::no_method", 3)
                .mark(end);
    }

    /** The prompt is on the stack. */
    FunctionBuilder exec(FunctionBuilder code, AgentusDeclaration.@Nullable Agent agent) {
        return models.exec(code, agent);
    }
}
