package dev.concerto.runtime.stores;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.text.TypeRef;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Migrates a stored struct or variant to the fields that are declared now, matching them by name. */
record StoredStructMigration(StoredValueMigration values) {
    private SymbolTable names() {
        return values.program().names();
    }

    boolean declares(String type) {
        IrModule.TypeDef declared = names().type(type);
        IrModule.Schema schema = names().schema(type);
        return declared != null || (schema != null && schema.jsonSchema().has("properties"));
    }

    /** Throws {@link UnstorableValue} if a stored field would be lost, or a new one has no default. */
    StructValue fit(StructValue stored) {
        String name = stored.shape().fullName();
        Shape shape = values.program().shapes().of(name);
        if (shape == null) {
            throw new UnstorableValue("`" + name + "` is not declared");
        }
        for (String field : stored.shape().fields()) {
            if (shape.indexOf(field) < 0) {
                throw new UnstorableValue("`" + name + "` has no field `" + field + "`, whose value would be lost");
            }
        }
        Object[] fields = new Object[shape.size()];
        for (int i = 0; i < fields.length; i++) {
            IrField field = declaration(name, shape.fields().get(i));
            fields[i] = fit(name, field, stored.get(field.name()));
        }
        StructValue struct = StructValue.of(shape, fields);
        return stored.context().isEmpty() ? struct : struct.withContext(stored.context());
    }

    private Object fit(String owner, IrField field, @Nullable Object value) {
        if (value == null) {
            Object fallback = values.program().defaultOf(field);
            if (fallback == null) {
                throw new UnstorableValue("`" + owner + "` was stored without the field `" + field.name()
                        + "`, which is not an Option and has no constant default");
            }
            return fallback;
        }
        // The reference compiler's IR, and a partial schema, do not spell an optional field's type as an Option.
        boolean isOptional = value instanceof OptionValue
                && !field.type().is("Option")
                && (!field.required() || names().schema(owner) != null);
        try {
            return values.fit(value, isOptional ? TypeRef.named("Option", field.type()) : field.type());
        } catch (UnstorableValue misfit) {
            throw new UnstorableValue("in `" + owner + "." + field.name() + "`: " + misfit.getMessage());
        }
    }

    private IrField declaration(String owner, String field) {
        IrModule.TypeDef type = names().type(owner);
        IrModule.Variant variant = names().variant(owner);
        List<IrField> declared = variant != null ? variant.fields() : type != null ? type.fields() : List.of();
        for (IrField candidate : declared) {
            if (candidate.name().equals(field)) {
                return candidate;
            }
        }
        IrModule.Schema schema = names().schema(owner);
        return schema == null ? new IrField(field, TypeRef.ANY) : property(schema.jsonSchema(), field);
    }

    private static IrField property(JsonNode schema, String field) {
        boolean required = schema.path("required")
                .valueStream()
                .anyMatch(name -> name.isString() && name.stringValue().equals(field));
        return new IrField(
                field,
                TypeRef.ANY,
                required,
                schema.path("properties").path(field).get("default"),
                "");
    }
}
