package dev.concerto.connectors.mcp;

import dev.concerto.host.ProcessSpec;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A server's table in the manifest, read with the run's variables. */
record McpServerSettings(JsonNode config, Map<String, String> variables) {
    /** Hiding a shorter value, such as "1", would only garble a message. */
    private static final int SHORTEST_SECRET = 8;

    boolean isStdio() {
        String transport = Json.text(config, "transport", config.has("url") ? "http" : "stdio");
        if (!List.of("stdio", "http", "sse").contains(transport)) {
            throw McpFault.broken(
                    "has the transport " + Json.quote(transport) + "; use \"stdio\", \"http\" or \"sse\"");
        }
        return transport.equals("stdio");
    }

    String url() {
        return required("url");
    }

    Map<String, String> headers() {
        return table("headers");
    }

    ProcessSpec process(Map<String, String> basicEnvironment) {
        List<String> command = new ArrayList<>(CommandWords.split(required("command")));
        config.path("args").forEach(argument -> command.add(argument.asString("")));
        Map<String, String> environment = new HashMap<>(basicEnvironment);
        table("env").forEach((name, source) -> environment.put(name, variable(name, source)));
        return new ProcessSpec(command, environment, Json.text(config, "working_dir", ""));
    }

    private String variable(String name, String source) {
        String value = variables.get(source);
        if (value != null) {
            return value;
        }
        // A value that does not look like a variable's name may be a pasted secret, so it is not quoted.
        throw McpFault.broken(
                source.matches("[A-Z_][A-Z0-9_]*")
                        ? "needs the environment variable " + source + ", which is not set"
                        : "has no value for `" + name + "`: each value under `env` must name a variable that is set");
    }

    private String required(String key) {
        String value = Json.text(config, key, "");
        if (value.isBlank()) {
            throw McpFault.broken("has no `" + key + "`; give it one in its [mcp] table in Concerto.toml");
        }
        return value;
    }

    private Map<String, String> table(String key) {
        Map<String, String> table = new LinkedHashMap<>();
        config.path(key).forEachEntry((name, value) -> table.put(name, value.asString("")));
        return table;
    }

    /** Redacts tokens and header values, which a server may echo in an error or on its standard error. */
    String withoutSecrets(String message) {
        Stream<String> passed = table("env").values().stream().map(name -> variables.getOrDefault(name, ""));
        Stream<String> sent = headers().values().stream().map(value -> value.substring(value.indexOf(' ') + 1));
        return Stream.concat(passed, sent)
                .filter(secret -> secret.length() >= SHORTEST_SECRET)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .reduce(message, (text, secret) -> text.replace(secret, "***"));
    }
}
