package dev.concerto.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The providers that a connection can name, with what the connection may then leave unsaid.
 *
 * <p>An empty URL, variable or model means that there is no usual one.
 */
public enum Provider {
    OPENAI(
            List.of("openai"),
            Api.OPENAI,
            "https://api.openai.com/v1",
            "OPENAI_API_KEY",
            "gpt-4o-mini",
            Quirk.HAS_RESPONSES_API),
    ANTHROPIC(
            List.of("anthropic"),
            Api.ANTHROPIC,
            "https://api.anthropic.com/v1",
            "ANTHROPIC_API_KEY",
            "claude-sonnet-5-5",
            Quirk.URL_MAY_OMIT_VERSION),
    GOOGLE(
            List.of("google", "gemini"),
            Api.OPENAI,
            "https://generativelanguage.googleapis.com/v1beta/openai",
            "GOOGLE_API_KEY",
            ""),
    OLLAMA(
            List.of("ollama"),
            Api.OPENAI,
            "http://localhost:11434/v1",
            "",
            "llama3.1",
            Quirk.BARE_HOST_NEEDS_VERSION,
            Quirk.NO_SCHEMA_WITH_TOOLS,
            Quirk.OWN_MODEL_NAMES),
    /** Any server that speaks OpenAI's API. A provider that the catalog does not know counts as this one. */
    CUSTOM(List.of("custom"), Api.OPENAI, "", "", "");

    /** The family of wire formats that a provider speaks. */
    public enum Api {
        OPENAI,
        ANTHROPIC
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> names;

    private final Api api;
    private final String usualUrl;
    private final String keyVariable;
    private final String usualModel;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of
    private final Set<Quirk> quirks;

    Provider(List<String> names, Api api, String usualUrl, String keyVariable, String usualModel, Quirk... quirks) {
        this.names = names;
        this.api = api;
        this.usualUrl = usualUrl;
        this.keyVariable = keyVariable;
        this.usualModel = usualModel;
        this.quirks = Set.of(quirks);
    }

    public static Provider named(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        for (Provider provider : values()) {
            if (provider.names.contains(lowerCase)) {
                return provider;
            }
        }
        return CUSTOM;
    }

    /** Where the key of a connection without {@code api_key_env} may be. */
    public static List<String> keyVariables() {
        return Stream.of(values())
                .filter(Provider::needsKey)
                .map(Provider::keyVariable)
                .toList();
    }

    /** Its name in a manifest. */
    public String id() {
        return names.getFirst();
    }

    /** Its {@link #id}, and then its aliases. */
    public List<String> names() {
        return names;
    }

    public Api api() {
        return api;
    }

    public String usualUrl() {
        return usualUrl;
    }

    public boolean needsKey() {
        return !keyVariable.isEmpty();
    }

    public String keyVariable() {
        return keyVariable;
    }

    /** The model of a call that names none, and the one that {@code concerto init} writes. */
    public String usualModel() {
        return usualModel;
    }

    public Set<Quirk> quirks() {
        return quirks;
    }
}
