package dev.concerto.catalog;

/** A way in which a server or a model departs from the plain form of its API. {@link Quirks} says who has which. */
public enum Quirk {
    /** Its own clients take an address without {@code /v1}, so that is what people copy. */
    URL_MAY_OMIT_VERSION,
    /** The same, but only for an address that has no path at all. */
    BARE_HOST_NEEDS_VERSION,
    HAS_RESPONSES_API,
    /** It enforces a strict schema, so the prompt need not state it. */
    ENFORCES_SCHEMAS,
    /** It takes {@code max_completion_tokens}. Other servers ignore that name, and these may reject {@code max_tokens}. */
    NEW_TOKEN_LIMIT_FIELD,
    /** Its users name their models, so a name like one of OpenAI's does not mean a reasoning model. */
    OWN_MODEL_NAMES,
    /** A reasoning model, which rejects {@code temperature} and {@code top_p} unless its reasoning is off. */
    REASONS,
    /** Its reasoning cannot be turned off. */
    ALWAYS_REASONS,
    /** Chat Completions takes its tools only while its reasoning is off. */
    TOOLS_EXCLUDE_REASONING,
    REJECTS_ECHOED_REASONING,
    /** Beside a schema, it rejects tools or never calls them. */
    NO_SCHEMA_WITH_TOOLS,
    NO_SCHEMA_IN_STREAMS,
    NO_SCHEMAS,
    /** It rejects {@code temperature} and {@code top_p}. */
    NO_SAMPLING
}
