package dev.concerto.runtime.mcp;

import static java.util.Objects.requireNonNull;

import dev.concerto.library.ErrorType;
import dev.concerto.runtime.models.CallFailed;
import dev.concerto.text.Json;
import dev.concerto.values.ErrorValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The tools that a server provides, and the check of a program's declarations against them. */
final class McpToolCatalog {
    private final String server;
    private final Map<String, RemoteTool> tools = new LinkedHashMap<>();

    McpToolCatalog(String server, JsonNode listing) {
        this.server = server;
        listing.forEach(tool -> tools.putIfAbsent(Json.text(tool, "name", ""), RemoteTool.of(tool)));
    }

    Collection<RemoteTool> tools() {
        return tools.values();
    }

    /** For a declaration that {@link #check} has accepted. */
    RemoteTool toolFor(DeclaredTool declared) {
        return requireNonNull(tools.get(ToolNameSpellings.find(declared.name(), tools.keySet())));
    }

    /** Throws {@link CallFailed} with every difference. */
    void check(Collection<DeclaredTool> declarations) {
        List<String> missing = new ArrayList<>();
        List<String> different = new ArrayList<>();
        for (DeclaredTool declared : declarations) {
            RemoteTool tool = tools.get(ToolNameSpellings.find(declared.name(), tools.keySet()));
            if (tool == null) {
                missing.add("does not provide tool `" + declared.name() + "`"
                        + ToolNameSpellings.hint(declared.name(), tools.keySet()));
            } else {
                different.addAll(tool.differences(declared.parameters()));
            }
        }
        if (!missing.isEmpty()) {
            missing.addAll(different);
            throw failure(
                    ErrorType.TOOL_NOT_FOUND, missing, "verify that the server's version supports what is declared");
        }
        if (!different.isEmpty()) {
            throw failure(ErrorType.EXECUTION_FAILED, different, "change the declaration to match the server");
        }
    }

    private CallFailed failure(ErrorType type, List<String> problems, String help) {
        return new CallFailed(
                ErrorValue.of(type, "MCP server `" + server + "` " + String.join(", and ", problems) + "; " + help));
    }
}
