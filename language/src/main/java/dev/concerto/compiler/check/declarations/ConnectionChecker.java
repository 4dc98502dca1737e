package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.text.Json;
import dev.concerto.text.Suggestions;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks {@code connect} blocks, and the settings of MCP servers and agents that must be compile-time constants. */
public record ConnectionChecker(CheckerContext checker) {
    private static final List<String> KEYS = List.of(
            "provider",
            "api",
            "api_key",
            "api_key_env",
            "base_url",
            "default_model",
            "timeout",
            "retry",
            "rate_limit",
            "headers",
            "organization",
            "project",
            "models",
            "prices");

    void declare(Scope scope, Item.Service connect) {
        List<Item.Setting> plain = connect.settings().stream()
                .filter(setting -> !setting.name().text().equals("api_key"))
                .toList();
        ObjectNode config = constants(scope, plain, "a connection", KEYS);
        connect.settings().stream()
                .filter(setting -> setting.name().text().equals("api_key"))
                .forEach(key -> config.put("api_key_env", variableOf(scope, key.value())));
        checker.program.connections.put(connect.name().text(), config);
    }

    private String variableOf(Scope scope, Expr key) {
        if (key instanceof Expr.Call call
                && call.callee() instanceof Expr.Reference callee
                && callee.path().toString().equals("env")
                && call.arguments().size() == 1) {
            JsonNode name =
                    checker.constants.of(scope, call.arguments().getFirst().value());
            if (name != null && name.isString()) {
                return name.stringValue();
            }
        }
        checker.report.error(
                scope, key.range(), "`api_key` must be `env(\"NAME\")`: a key is never written into a program");
        return "";
    }

    /** Evaluates the settings to JSON. A bare word, such as a connector's name, is taken as a string. */
    public ObjectNode constants(Scope scope, List<Item.Setting> settings, String owner, List<String> keys) {
        ObjectNode config = Json.object();
        for (Item.Setting setting : settings) {
            String key = setting.name().text();
            JsonNode value = checker.constants.of(scope, setting.value());
            if (!keys.contains(key)) {
                checker.report.unknown(scope, setting.name(), owner + " has no field `" + key + "`", () -> keys);
            } else if (key.equals("timeout")
                    && (value == null
                            || !value.isNumber()
                            || value.numberValue().doubleValue() <= 0)) {
                checker.report.error(
                        scope, setting.value().range(), "`timeout` must be a constant number of seconds above 0");
            } else if (value != null) {
                config.set(key, value);
            } else if (setting.value() instanceof Expr.Reference word
                    && word.path().isSimple()) {
                config.put(key, word.path().toString());
            } else {
                checker.report.error(scope, setting.value().range(), "`" + key + "` must be a constant");
            }
        }
        return config;
    }

    /** Reports that the manifest has no table for {@code name} in {@code section}. */
    void reportMissing(Scope scope, Name name, String user, String section, Set<String> known) {
        String table = "[" + section + "." + name.text() + "]";
        String nearest = Suggestions.nearest(name.text(), known);
        String help = nearest != null
                ? "did you mean `" + nearest + "`?"
                : scope.crate.settings.manifest().isEmpty()
                        ? "no Concerto.toml was found: run `concerto init .`, or write one with " + table
                        : "add " + table + " to Concerto.toml";
        checker.report.error(
                scope,
                name.range(),
                user + " references unknown " + (section.equals("agents") ? "connector" : "connection") + " `"
                        + name.text() + "`",
                help);
    }
}
