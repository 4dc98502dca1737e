package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.Opcode;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** Lowers Agentus source. Its top-level statements become the entry point. */
public final class AgentusImporter {
    private AgentusImporter() {}

    /** {@code connections} are the manifest's, by name. */
    public static void lower(
            String text, ImportLocation file, Map<String, ObjectNode> connections, ModuleBuilder module) {
        AgentusParser parser = new AgentusParser(new AgentusTokenCursor(AgentusLexer.tokens(text, file), file));
        AgentusStmt.Block program = parser.program();
        FunctionBuilder entry = module.entryPoint(List.of());
        AgentusCallLowering callables =
                new AgentusCallLowering(parser.declarations(), module, new AgentusModels(connections, module), file);
        entry.push(0).op(Opcode.STORE_GLOBAL, AgentusCallLowering.AGENT_COUNT);
        new AgentusStatementLowering(new AgentusScope(entry, null, file), callables).block(program);
        callables.lowerDeclarations();
    }
}
