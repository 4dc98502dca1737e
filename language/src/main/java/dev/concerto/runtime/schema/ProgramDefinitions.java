package dev.concerto.runtime.schema;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.text.TypeRef;
import dev.concerto.values.CallableCode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The types and functions that a verified module defines. They are the same in every context. */
public abstract class ProgramDefinitions {
    private final SymbolTable names;
    private final ShapeTable shapes;
    private final DataTypes dataTypes;

    protected ProgramDefinitions(SymbolTable names) {
        this.names = names;
        this.shapes = new ShapeTable(names);
        this.dataTypes = new DataTypes(names, shapes);
    }

    /** Returns the same object for the same function. */
    public abstract CallableCode code(IrFunction body);

    /** False for a global that it inherits from an earlier program. */
    public abstract boolean declares(String global);

    public final SymbolTable names() {
        return names;
    }

    public final IrModule module() {
        return names.module();
    }

    public final ShapeTable shapes() {
        return shapes;
    }

    public final DataTypes dataTypes() {
        return dataTypes;
    }

    /** A function that is known to exist. */
    public final FunctionValue function(String name) {
        return new FunctionValue(code(requireNonNull(names.function(name))));
    }

    /** Turns JSON into a value of a declared type. Throws {@link SchemaMismatch}. */
    public final Object decode(JsonNode json, TypeRef type) {
        return dataTypes.of(type).decode(json, this::function);
    }

    /** The default value of a field or a parameter; null if it is required. */
    public final @Nullable Object defaultOf(IrField field) {
        JsonNode given = field.defaultValue();
        if (given == null) {
            return field.required() && !field.type().is("Option") ? null : OptionValue.none();
        }
        try {
            return CopyOnWrite.share(decode(given, field.type()));
        } catch (SchemaMismatch e) {
            throw Panic.of("the default of `%s` does not fit its type: %s", field.name(), e.error());
        }
    }
}
