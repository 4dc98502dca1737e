package dev.concerto.compiler.manifest;

import dev.concerto.catalog.Provider;
import dev.concerto.text.Json;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * What the manifest gives the compiler: the tables under {@code connections}, {@code mcp} and {@code agents}, by name.
 *
 * @param manifest the manifest's path, or empty when there is none
 */
public record ManifestSettings(
        String manifest,
        Map<String, ObjectNode> connections,
        Map<String, ObjectNode> mcpServers,
        Map<String, ObjectNode> agents) {
    public static final ManifestSettings NONE = new ManifestSettings("", Map.of(), Map.of(), Map.of());

    /** For text that an application evaluates, which cannot have a manifest: a connection named after each provider. */
    public static ManifestSettings wellKnown() {
        Map<String, ObjectNode> connections = Stream.of(Provider.values())
                .filter(provider -> !provider.usualUrl().isEmpty())
                .map(Provider::id)
                .collect(Collectors.toMap(name -> name, name -> Json.object().put("provider", name)));
        return new ManifestSettings("", connections, Map.of(), Map.of());
    }
}
