package dev.concerto.runtime.schema;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.values.FunctionValue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A type's JSON Schema, and the decoding of JSON to its values. */
public final class DataType {
    private final TypeForm form;
    private volatile @Nullable JsonNode jsonSchema;

    DataType(TypeForm form) {
        this.form = form;
    }

    /** Standard JSON Schema. Callers share it, and must not change it. */
    @TruffleBoundary
    public JsonNode jsonSchema() {
        JsonNode known = jsonSchema;
        if (known == null) {
            known = SchemaWriter.write(form);
            jsonSchema = known;
        }
        return known;
    }

    /**
     * The fast path, for text that fits without coercion. Null means that the caller must parse it and call
     * {@link #decode}.
     */
    @TruffleBoundary
    public @Nullable Object decodeQuickly(String text) {
        return QuickDecoder.decode(form, text);
    }

    /** Throws {@link SchemaMismatch}. {@code functions} finds a schema's validator by its name. */
    @TruffleBoundary
    public Object decode(JsonNode json, Function<String, FunctionValue> functions) {
        return ValueDecoder.decode(form, json, functions);
    }
}
