package dev.concerto.compiler.manifest;

import tools.jackson.databind.JsonNode;

/** A validation rule for the value of a manifest key. */
@FunctionalInterface
interface ValueRule {
    /** Reports each problem, and removes unknown keys from a table. */
    void check(JsonNode value, KeyPath at);

    default ValueRule and(ValueRule next) {
        return (value, at) -> {
            check(value, at);
            next.check(value, at);
        };
    }
}
