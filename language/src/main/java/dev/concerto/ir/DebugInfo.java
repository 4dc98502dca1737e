package dev.concerto.ir;

import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Debug information for one body. Both lists are empty if the compiler emitted none. */
public record DebugInfo(List<Statement> statements, List<Variable> variables) {
    public static final DebugInfo NONE = new DebugInfo(List.of(), List.of());

    /** A statement whose first instruction is at {@code pc}. */
    public record Statement(int pc, SourceSpan span) {}

    /** A local that is declared in {@code block}, and is in scope within {@code visible}. */
    public record Variable(String local, SourceSpan block, SourceSpan visible) {}

    static DebugInfo read(IrJsonEntry body) {
        IrJsonEntry debug = body.child("debug");
        return new DebugInfo(
                debug.each("statements", "statement", entry -> new Statement(entry.count("at"), entry.span("span"))),
                debug.each(
                        "variables",
                        "variable",
                        entry -> new Variable(entry.name(), entry.span("block"), entry.span("visible"))));
    }

    void writeInto(ObjectNode body) {
        for (Statement statement : statements) {
            body.withObjectProperty("debug")
                    .withArrayProperty("statements")
                    .addObject()
                    .put("at", statement.pc())
                    .set("span", statement.span().json());
        }
        for (Variable variable : variables) {
            body.withObjectProperty("debug")
                    .withArrayProperty("variables")
                    .addObject()
                    .put("name", variable.local())
                    .set("block", variable.block().json())
                    .set("visible", variable.visible().json());
        }
    }
}
