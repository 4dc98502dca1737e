package dev.concerto.runtime.models;

import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.values.Panic;

/** The running program in which a model looks up what its declaration names: memories, tools and fallbacks. */
public interface ModelScope {
    ProgramDefinitions program();

    RunServices services();

    Object global(String name);

    /** Throws {@link Panic} if the name is not that of a tool or an MCP server. */
    ToolSource tool(String name);
}
