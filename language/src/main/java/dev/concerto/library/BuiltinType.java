package dev.concerto.library;

import java.util.List;

/** A built-in struct, or an error type with its variants. Every error also has the field {@code message}. */
public record BuiltinType(
        String name, boolean isError, List<Signature.Param> fields, List<String> variants, String doc) {
    public List<String> fieldNames() {
        return fields.stream().map(Signature.Param::name).toList();
    }
}
