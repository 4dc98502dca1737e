package dev.concerto.builtins.effects;

import dev.concerto.ir.IrModule;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.agents.AgentCalls;
import dev.concerto.runtime.agents.AgentRef;
import dev.concerto.runtime.agents.ListenLoop;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.PromptValue;
import dev.concerto.values.ResultValue;

/** The methods of external agents, and {@code listen}. */
public final class AgentMethods {
    private AgentMethods() {}

    public static void register(BuiltinTable table) {
        table.opaque("Agent.execute", args -> AgentCalls.execute(self(args), prompt(args.get(1))));
        table.opaque(
                "Agent.execute_with_schema",
                args -> AgentCalls.executeWithSchema(self(args), prompt(args.get(1)), ModelMethods.wanted(args)));
        table.opaque(
                "Agent.with_memory",
                args -> self(args)
                        .with(attached -> attached.withMemory(args.as(1, Memory.class), !args.has(2) || args.flag(2))));
        table.opaque("Agent.with_context", args -> self(args).with(attached -> attached.withContext(args.get(1))));
    }

    static ResultValue listen(Args args) {
        RuntimeProgram program = ProgramSite.program(args);
        IrModule.Listen definition = program.module().listens().stream()
                .filter(listen -> listen.name().equals(args.string(2)))
                .findFirst()
                .orElseThrow();
        ArrayValue prompts = args.array(0);
        return new ListenLoop(program, args.as(1, AgentRef.class), definition, args.array(3))
                .run(prompts.size() == 0 ? "" : prompt(prompts.get(0)));
    }

    private static AgentRef self(Args args) {
        return args.as(0, AgentRef.class);
    }

    private static String prompt(Object value) {
        return PromptValue.of(value).text();
    }
}
