package dev.concerto.importers.agentus;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.importers.Place;
import dev.concerto.ir.Opcode;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** Lowers Agentus source. Its top-level statements become the entry point. */
public final class AgentusImporter {
    private AgentusImporter() {}

    /** {@code connections} are the manifest's, by name. */
    public static void lower(String text, Place file, Map<String, ObjectNode> connections, ModuleBuilder module) {
        Parser parser = new Parser(new Tokens(Lexer.tokens(text, file), file));
        Stmt.Block program = parser.program();
        FunctionBuilder entry = module.entryPoint(List.of());
        Callables callables = new Callables(parser.declarations(), module, new Models(connections, module), file);
        entry.push(0).op(Opcode.STORE_GLOBAL, Callables.AGENT_COUNT);
        new Statements(new Scope(entry, null, file), callables).block(program);
        callables.lowerDeclarations();
    }
}
