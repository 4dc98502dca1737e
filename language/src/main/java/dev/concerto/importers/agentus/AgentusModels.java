package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Lowers {@code exec} to a call on one of the manifest's connections, or to the echo host if there is none or the run
 * is offline.
 */
final class AgentusModels {
    private final Map<String, ObjectNode> connections;
    private final ModuleBuilder module;
    private final Map<String, String> byAgent = new HashMap<>();

    AgentusModels(Map<String, ObjectNode> connections, ModuleBuilder module) {
        this.connections = connections;
        this.module = module;
    }

    void unlessEchoing(FunctionBuilder code, Runnable live) {
        if (!connections.isEmpty()) {
            code.builtin("agentus::is_offline", 0).op(Opcode.NOT).when(live);
        }
    }

    /**
     * Replaces the prompt on the stack with the reply. A failed call throws its message, so that {@code retry} can
     * catch it.
     */
    FunctionBuilder exec(FunctionBuilder code, AgentusDeclaration.@Nullable Agent agent) {
        unlessEchoing(code, () -> {
            String result = code.temporary();
            code.add(Instruction.of(Opcode.CALL_MODEL).withOwner(modelOf(agent)).withNumber(1))
                    .store(result);
            code.load(result)
                    .method("is_err", 0)
                    .when(() -> code.load(result)
                            .method("unwrap_err", 0)
                            .cast("String")
                            .op(Opcode.THROW));
            code.load(result).method("unwrap", 0).op(Opcode.FIELD_GET, "text");
        });
        return code;
    }

    private String modelOf(AgentusDeclaration.@Nullable Agent agent) {
        return byAgent.computeIfAbsent(agent == null ? "exec" : agent.name().text(), owner -> {
            String wanted = agent == null ? "" : agent.model();
            IrModule.Connection connection = connectionFor(wanted);
            ObjectNode config = Json.object();
            if (!wanted.isEmpty() && !wanted.equals(connection.name())) {
                config.put("base", wanted);
            }
            if (agent != null && !agent.prompt().isEmpty()) {
                config.put("system_prompt", agent.prompt());
            }
            String name = module.freshName(owner + ".model");
            module.model(name, connection, config);
            return name;
        });
    }

    /** The first connection with this name, alias or default model; otherwise the first connection. */
    private IrModule.Connection connectionFor(String model) {
        Map.Entry<String, ObjectNode> chosen = connections.entrySet().stream()
                .filter(entry -> entry.getKey().equals(model)
                        || entry.getValue().path("models").has(model)
                        || model.equals(Json.text(entry.getValue(), "default_model")))
                .findFirst()
                .orElseGet(() -> connections.entrySet().iterator().next());
        return new IrModule.Connection(chosen.getKey(), chosen.getValue());
    }
}
