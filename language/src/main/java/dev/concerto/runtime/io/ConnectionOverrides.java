package dev.concerto.runtime.io;

import dev.concerto.host.SystemAccess;
import dev.concerto.text.Json;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.node.ObjectNode;

/** The connection settings that an embedder has laid over those of the manifest. */
public final class ConnectionOverrides {
    private final SecretRedactor secrets;
    private final SystemAccess system;
    private final Map<String, ObjectNode> connections = new ConcurrentHashMap<>();

    public ConnectionOverrides(SecretRedactor secrets, SystemAccess system) {
        this.secrets = secrets;
        this.system = system;
    }

    /** {@code key} is empty if none was given. It is kept apart from the settings, because those travel in requests. */
    public void override(String name, ObjectNode settings, String key) {
        connections.put(name, settings);
        secrets.give(name, key);
        secrets.add(system.environment()
                .getOrDefault(Json.text(settings, "api_key_env", ""), "")
                .strip());
    }

    public ObjectNode overridden(String connection, ObjectNode config) {
        ObjectNode settings = connections.get(connection);
        return settings == null ? config : config.deepCopy().setAll(settings);
    }
}
