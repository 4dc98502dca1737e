package dev.concerto.runtime.io;

import dev.concerto.catalog.Provider;
import dev.concerto.ir.IrModule;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Knows the API keys of a context's connections, and redacts them from its output. */
public final class SecretRedactor {
    /** A shorter value is a placeholder, and hiding it would mangle ordinary words. */
    private static final int MIN_LENGTH = 12;

    private final List<String> keys = new CopyOnWriteArrayList<>();
    private final Map<String, String> given = new ConcurrentHashMap<>();

    public void addKeysOf(IrModule module, Map<String, String> environment) {
        module.connections().stream()
                .flatMap(connection -> connection.config().has("api_key_env")
                        ? Stream.of(Json.text(connection.config(), "api_key_env", ""))
                        : Provider.keyVariables().stream())
                .map(variable -> environment.getOrDefault(variable, "").strip())
                .forEach(this::add);
    }

    void add(String key) {
        if (key.length() >= MIN_LENGTH && !keys.contains(key)) {
            keys.add(key);
        }
    }

    void give(String connection, String key) {
        given.put(connection, key);
        add(key);
    }

    String givenKey(String connection) {
        return given.getOrDefault(connection, "");
    }

    public String hide(String text) {
        String hidden = text;
        for (String key : keys) {
            hidden = hidden.replace(key, "[redacted]");
        }
        return hidden;
    }
}
