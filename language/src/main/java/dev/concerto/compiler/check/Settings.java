package dev.concerto.compiler.check;

import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the manifest gives the compiler: the tables under {@code connections}, {@code mcp} and {@code agents}, by name.
 *
 * @param manifest the manifest's path, or empty when there is none
 */
public record Settings(
        String manifest,
        Map<String, ObjectNode> connections,
        Map<String, ObjectNode> mcpServers,
        Map<String, ObjectNode> agents) {
    public static final Settings NONE = new Settings("", Map.of(), Map.of(), Map.of());
}
