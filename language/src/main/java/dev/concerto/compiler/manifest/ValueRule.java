package dev.concerto.compiler.manifest;

import tools.jackson.databind.JsonNode;

/** What the value of a key must be. */
@FunctionalInterface
interface ValueRule {
    /** Reports each fault, and removes from a table the keys that mean nothing. */
    void check(JsonNode value, KeyPath at);

    default ValueRule and(ValueRule next) {
        return (value, at) -> {
            check(value, at);
            next.check(value, at);
        };
    }
}
