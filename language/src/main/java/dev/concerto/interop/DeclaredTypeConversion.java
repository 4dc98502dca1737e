package dev.concerto.interop;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link TypeConversion} for types that have a declaration: structs, schemas and enums. */
record DeclaredTypeConversion(TypeConversion types) {
    /** Null if it does not fit. A type that nothing describes, such as a trait, takes any value. */
    @Nullable
    Object fit(Object value, TypeRef type) {
        ProgramDefinitions program = types.program();
        String name = type.name();
        IrModule.TypeDef declared = program.names().type(name);
        Shape shape = program.shapes().of(name);
        if (declared == null && shape == null) {
            return value;
        }
        if (value instanceof StructValue struct) {
            Shape own = program.shapes().of(struct.shape().fullName());
            return own != null && struct.typeName().equals(name) && own.isLike(struct.shape()) ? struct : null;
        }
        if (declared != null && declared.isEnum()) {
            return variant(value, declared);
        }
        if (!(value instanceof MapValue map)) {
            return null;
        }
        return declared == null || program.names().schema(name) != null
                ? validated(map, type)
                : struct(map, requireNonNull(shape), declared.fields());
    }

    private Object validated(MapValue map, TypeRef schema) {
        try {
            return types.program().decode(JsonValues.toTree(map), schema);
        } catch (SchemaMismatch e) {
            throw new ConversionFailure(e.getMessage());
        }
    }

    private StructValue struct(MapValue given, Shape shape, List<IrField> fields) {
        return StructValue.of(
                shape, fields.stream().map(field -> field(given, field, shape)).toArray());
    }

    private Object field(MapValue given, IrField field, Shape shape) {
        Object value = given.get(Text.of(field.name()));
        if (value != null) {
            return ConversionFailure.inside(field.name(), () -> types.fit(value, field.type()));
        }
        Object fallback = types.program().defaultOf(field);
        if (fallback == null) {
            throw new ConversionFailure("the field `" + field.name() + "` of " + shape.fullName() + " is missing");
        }
        return fallback;
    }

    /** A variant's name, or a map with {@code variant} and either the fields or, as in JSON, {@code data}. */
    private @Nullable Object variant(Object value, IrModule.TypeDef type) {
        MapValue given = value instanceof MapValue map ? map : MapValue.of("variant", value);
        if (!(given.get(Text.of("variant")) instanceof Text name)) {
            return null;
        }
        IrModule.Variant variant = types.program().names().variant(type.name() + "::" + name);
        if (variant == null) {
            List<String> names =
                    type.variants().stream().map(IrModule.Variant::name).toList();
            throw new ConversionFailure(
                    type.name() + " has no variant `" + name + "`" + Suggestions.hint(name.string(), names));
        }
        Shape shape = requireNonNull(types.program().shapes().of(type.name() + "::" + name));
        return struct(fieldsOf(given, shape), shape, variant.fields());
    }

    private static MapValue fieldsOf(MapValue given, Shape shape) {
        Object data = shape.indexOf("data") < 0 ? given.get(Text.of("data")) : null;
        if (data == null || !shape.isPositional()) {
            return data instanceof MapValue named ? named : given;
        }
        ArrayValue parts = shape.size() > 1 && data instanceof ArrayValue array ? array : ArrayValue.of(List.of(data));
        MapValue fields = new MapValue();
        for (int i = 0; i < parts.size() && i < shape.size(); i++) {
            fields.set(Text.of(shape.fields().get(i)), parts.get(i));
        }
        return fields;
    }
}
