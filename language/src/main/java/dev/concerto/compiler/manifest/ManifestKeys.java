package dev.concerto.compiler.manifest;

import static dev.concerto.compiler.manifest.ValueRules.COUNT;
import static dev.concerto.compiler.manifest.ValueRules.DOLLARS;
import static dev.concerto.compiler.manifest.ValueRules.MILLISECONDS;
import static dev.concerto.compiler.manifest.ValueRules.NAME;
import static dev.concerto.compiler.manifest.ValueRules.SECONDS;
import static dev.concerto.compiler.manifest.ValueRules.TEXT;
import static dev.concerto.compiler.manifest.ValueRules.arrayOf;
import static dev.concerto.compiler.manifest.ValueRules.oneOf;
import static dev.concerto.compiler.manifest.ValueRules.require;
import static dev.concerto.compiler.manifest.ValueRules.table;
import static dev.concerto.compiler.manifest.ValueRules.tableOf;
import static java.util.Map.entry;

import dev.concerto.catalog.Provider;
import dev.concerto.text.Json;
import dev.concerto.text.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Every key that a manifest may have. */
final class ManifestKeys {
    private static final List<String> CLOUD_PROVIDERS = Stream.of(Provider.values())
            .filter(Provider::needsKey)
            .flatMap(provider -> provider.names().stream())
            .toList();
    private static final List<String> PROVIDERS = Stream.of(Provider.values())
            .flatMap(provider -> provider.names().stream())
            .toList();
    private static final List<String> PROVIDERS_WITH_URL = PROVIDERS.stream()
            .filter(name -> !Provider.named(name).usualUrl().isEmpty())
            .toList();

    /**
     * Matches an environment variable's name. A long mixed-case word is excluded, because it is probably a pasted API
     * key.
     */
    private static final Pattern VARIABLE = Pattern.compile("[A-Z_][A-Z0-9_]*|[A-Za-z_]\\w{0,29}");

    private static final Pattern SECRET_HEADER = Pattern.compile("(?i).*(authorization|api-key)");

    private static final ValueRule HEADERS = tableOf(TEXT.and(ManifestKeys::warnOfSecretHeader));

    private static final ValueRule PROJECT =
            table(Map.of("name", NAME, "version", NAME, "entry", NAME), "name", "version", "entry");

    private static final ValueRule RETRY = table(Map.of(
            "max_attempts", COUNT,
            "backoff", oneOf("none", "linear", "exponential"),
            "initial_delay_ms", MILLISECONDS,
            "max_delay_ms", MILLISECONDS,
            "retry_on", arrayOf(oneOf("rate_limit", "server_error", "timeout"))));

    private static final ValueRule RATE_LIMIT =
            table(Map.of("requests_per_minute", COUNT, "tokens_per_minute", COUNT, "concurrent_requests", COUNT));

    private static final ValueRule PRICE = table(Map.of("input", DOLLARS, "output", DOLLARS), "input", "output");

    private static final Map<String, ValueRule> CONNECTION_KEYS = Map.ofEntries(
            entry("provider", NAME),
            entry("api", oneOf("chat", "responses")),
            entry("api_key_env", ManifestKeys::checkVariable),
            entry("base_url", NAME),
            entry("default_model", NAME),
            entry("timeout", SECONDS),
            entry("organization", TEXT),
            entry("project", TEXT),
            entry("headers", HEADERS),
            entry("retry", RETRY),
            entry("rate_limit", RATE_LIMIT),
            entry("models", tableOf(NAME)),
            entry("prices", tableOf(PRICE)));

    private static final ValueRule CONNECTION =
            table(CONNECTION_KEYS, "provider").and(ManifestKeys::checkProvider);

    private static final ValueRule MCP_SERVER = table(
                    Map.of(
                            "transport", oneOf("stdio", "sse", "http"),
                            "command", NAME,
                            "args", arrayOf(TEXT),
                            "working_dir", NAME,
                            "env", tableOf(TEXT),
                            "url", NAME,
                            "headers", HEADERS,
                            "timeout", SECONDS),
                    "transport")
            .and(ManifestKeys::checkTransport);

    private static final ValueRule AGENT = table(
            Map.of(
                    "transport", oneOf("stdio"),
                    "command", NAME,
                    "args", arrayOf(TEXT),
                    "working_dir", NAME,
                    "env", tableOf(TEXT),
                    "timeout", SECONDS,
                    "params", tableOf(ValueRules::checkData)),
            "transport",
            "command");

    static final ValueRule ROOT = table(
            Map.of(
                    "project", PROJECT,
                    "connections", tableOf(CONNECTION),
                    "mcp", tableOf(MCP_SERVER),
                    "agents", tableOf(AGENT)),
            "project");

    private ManifestKeys() {}

    /**
     * An embedder's overrides have no required keys. They are never written to IR, so their headers may hold secrets.
     */
    static ValueRule connectionOverride() {
        Map<String, ValueRule> keys = new HashMap<>(CONNECTION_KEYS);
        keys.put("headers", tableOf(TEXT));
        return table(keys);
    }

    private static void checkVariable(JsonNode value, KeyPath at) {
        if (!value.isString() || !VARIABLE.matcher(value.stringValue()).matches()) {
            at.error(
                    at.asKey() + " must be the name of an environment variable",
                    "give a name such as \"OPENAI_API_KEY\", without `$`, and never the key itself");
        }
    }

    private static void warnOfSecretHeader(JsonNode value, KeyPath at) {
        if (value.isString() && SECRET_HEADER.matcher(at.keys().getLast()).matches()) {
            at.warn("the header " + at.asKey() + " looks like a secret, and headers are copied into IR", "");
        }
    }

    /** With a {@code base_url}, any server will do, with a key or without. */
    private static void checkProvider(JsonNode connection, KeyPath at) {
        String provider = Json.text(connection, "provider", "").toLowerCase(Locale.ROOT);
        if (provider.isBlank() || connection.has("base_url")) {
            return;
        }
        if (CLOUD_PROVIDERS.contains(provider)) {
            require(connection, at, "api_key_env", "name the environment variable that holds the key");
        } else if (provider.equals(Provider.CUSTOM.id())) {
            require(connection, at, "base_url", "a custom provider has no usual address");
        } else if (!PROVIDERS.contains(provider)) {
            at.child("provider")
                    .error(
                            "unknown provider `" + provider + "`" + Suggestions.hint(provider, PROVIDERS),
                            "any provider but "
                                    + String.join(", ", PROVIDERS_WITH_URL.subList(0, PROVIDERS_WITH_URL.size() - 1))
                                    + " and " + PROVIDERS_WITH_URL.getLast() + " needs a `base_url`");
        }
    }

    private static void checkTransport(JsonNode server, KeyPath at) {
        switch (Json.text(server, "transport", "")) {
            case "stdio" -> require(server, at, "command", "the transport \"stdio\" starts a program");
            case "sse", "http" -> require(server, at, "url", "this transport connects to a server that is running");
            default -> {}
        }
    }
}
