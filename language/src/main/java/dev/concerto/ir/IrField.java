package dev.concerto.ir;

import dev.concerto.text.TypeRef;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A parameter, or a field of a type or a tool. */
public record IrField(
        String name,
        TypeRef type,
        boolean required,
        @Nullable JsonNode defaultValue,
        String description) {
    public IrField(String name, TypeRef type) {
        this(name, type, true, null, "");
    }
}
