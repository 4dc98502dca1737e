package dev.concerto.connectors.models;

import dev.concerto.catalog.Provider;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;

/** A connection's key, and the variable that it came from. It is not a record, so that toString shows no secret. */
final class ApiKey {
    private final boolean needed;
    private final boolean given;
    private final String variable;
    private final String secret;

    ApiKey(ModelCall.Connection connection, SystemAccess system) {
        Provider provider = connection.catalogEntry();
        String named = Json.text(connection.config(), "api_key_env", "");
        boolean hasOwnUrl = !Json.text(connection.config(), "base_url", "").isEmpty();
        needed = !named.isEmpty()
                || (!hasOwnUrl && (provider.needsKey() || provider.usualUrl().isEmpty()));
        variable = named.isEmpty() && needed ? provider.keyVariable() : named;
        String givenKey = system.givenKey(connection.name());
        given = !givenKey.isEmpty();
        secret = given || variable.isEmpty()
                ? givenKey
                : system.environment().getOrDefault(variable, "").strip();
    }

    /** Empty where the connection has no key. */
    String secret() {
        return secret;
    }

    boolean isMissing() {
        return needed && secret.isEmpty();
    }

    String whyMissing() {
        if (variable.isEmpty()) {
            return "it has no known provider, api_key_env or base_url";
        }
        // People paste the key itself into api_key_env, and it must not be printed then.
        return variable.matches("[A-Z_][A-Z0-9_]*|[A-Za-z_]\\w{0,29}")
                ? variable + " is not set"
                : "its api_key_env names no variable that is set (it takes a variable's name, not the key)";
    }

    String advice() {
        if (given) {
            return "check the api_key that was given to override_connection";
        }
        return variable.isEmpty() ? "set api_key_env to the variable that holds a key" : "check the key in " + variable;
    }
}
