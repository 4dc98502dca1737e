package dev.concerto.runtime.schema;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.SymbolTable;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The forms of one program's types. Named ones are defined from a work queue, so a long chain cannot overflow the
 * stack.
 */
final class TypeForms {
    private record Pending(TypeForm.Named form, String schema, Supplier<TypeForm> definition) {}

    private final SymbolTable names;
    private final ShapeTable shapes;
    private final Map<String, TypeForm> named = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final TypeFormCycles cycles = new TypeFormCycles();

    TypeForms(SymbolTable names, ShapeTable shapes) {
        this.names = names;
        this.shapes = shapes;
    }

    TypeForm of(TypeRef type, boolean coerce) {
        IrModule.Schema schema = names.schema(type.toString());
        if (schema != null) {
            return schema(schema);
        }
        PrimitiveForm primitive = PrimitiveForm.named(type.name());
        if (primitive != null) {
            return new TypeForm.Scalar(primitive, coerce);
        }
        return switch (type.name()) {
            case "Array" -> new TypeForm.ArrayOf(of(type.argument(0), coerce));
            case "Map" -> new TypeForm.MapOf(key(type.argument(0)), of(type.argument(1), coerce));
            case "Option" -> new TypeForm.Maybe(of(type.argument(0), coerce));
            case "Result" -> new TypeForm.Outcome(of(type.argument(0), coerce), of(type.argument(1), coerce));
            case TypeRef.TUPLE ->
                new TypeForm.TupleOf(type.arguments().stream()
                        .map(element -> of(element, coerce))
                        .toList());
            case TypeRef.UNION ->
                new TypeForm.Literals(type.arguments().stream()
                        .map(literal -> Json.parse(literal.name()))
                        .toList());
            default -> byName(type.name());
        };
    }

    /** JSON's keys are strings, also where they stand for numbers. */
    private static TypeForm key(TypeRef type) {
        PrimitiveForm primitive = PrimitiveForm.named(type.name());
        return primitive == null ? TypeForm.ANYTHING : new TypeForm.Scalar(primitive, true);
    }

    TypeForm schema(IrModule.Schema schema) {
        return named.computeIfAbsent(schema.name(), name -> later(name, name, new SchemaReader(schema, this)::read));
    }

    private TypeForm byName(String name) {
        IrModule.Schema schema = names.schema(name);
        if (schema != null) {
            return schema(schema);
        }
        IrModule.TypeDef type = names.type(name);
        if (type != null) {
            return named.computeIfAbsent(name, _ -> later(name, name, () -> definition(type)));
        }
        BuiltinType builtin = Library.STANDARD.type(name);
        if (builtin == null || builtin.isError()) {
            return TypeForm.ANYTHING;
        }
        return struct(
                ShapeTable.builtin(name),
                builtin.fields().stream()
                        .map(field -> new IrField(field.name(), field.type()))
                        .toList());
    }

    private TypeForm definition(IrModule.TypeDef type) {
        if (!type.isEnum()) {
            return struct(requireNonNull(shapes.of(type.name())), type.fields());
        }
        return new TypeForm.Variants(type.variants().stream()
                .map(variant ->
                        struct(requireNonNull(shapes.of(type.name() + "::" + variant.name())), variant.fields()))
                .toList());
    }

    TypeForm.Struct struct(Shape shape, List<IrField> fields) {
        return new TypeForm.Struct(shape, fields.stream().map(this::field).toList(), "");
    }

    private TypeForm.Field field(IrField field) {
        boolean optional = !field.required() && field.defaultValue() == null;
        return new TypeForm.Field(
                field.name(), of(field.type(), false), optional, field.defaultValue(), field.description());
    }

    /**
     * The declared schema or enum that a nested schema's title names. Only the declaration has the mode, validator or
     * variants.
     */
    @Nullable
    TypeForm declaredAs(JsonNode nested) {
        String title = Json.text(nested, "title", "");
        IrModule.TypeDef type = names.type(title);
        IrModule.Schema schema = names.schema(title);
        boolean same = schema != null
                && nested.has("properties")
                && sameNames(
                        schema.jsonSchema().path("properties").propertyNames(),
                        nested.path("properties").propertyNames());
        return same || (type != null && type.isEnum()) ? byName(title) : null;
    }

    /** The program's shape of this name if it has these fields, else a new one. */
    Shape shapeFor(String name, Collection<String> fields) {
        Shape declared = shapes.of(name);
        return declared != null && sameNames(declared.fields(), fields)
                ? declared
                : Shape.struct(name, List.copyOf(fields));
    }

    private static boolean sameNames(Collection<String> some, Collection<String> others) {
        return Set.copyOf(some).equals(Set.copyOf(others));
    }

    /** A form that {@link #complete} will define. An error in it is reported against {@code schema}. */
    TypeForm later(String name, String schema, Supplier<TypeForm> definition) {
        TypeForm.Named form = new TypeForm.Named(name);
        pending.add(new Pending(form, schema, definition));
        return form;
    }

    /** Defines everything that has been named so far. */
    void complete() {
        List<Pending> defined = new ArrayList<>();
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            blaming(next.schema(), () -> next.form().define(next.definition().get()));
            defined.add(next);
        }
        defined.forEach(each -> blaming(each.schema(), () -> cycles.refuse(each.form())));
    }

    private static void blaming(String schema, Runnable work) {
        try {
            work.run();
        } catch (BadInput e) {
            throw new BadInput("schema `" + schema + "`: " + e.getMessage());
        }
    }
}
