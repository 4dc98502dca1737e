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

/** The forms of one program's types. Named ones are defined from a queue, so a long chain of them needs no stack. */
final class TypeForms {
    private record Pending(Form.Named form, String schema, Supplier<Form> definition) {}

    private final SymbolTable names;
    private final Shapes shapes;
    private final Map<String, Form> named = new HashMap<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Cycles cycles = new Cycles();

    TypeForms(SymbolTable names, Shapes shapes) {
        this.names = names;
        this.shapes = shapes;
    }

    Form of(TypeRef type, boolean coerce) {
        IrModule.Schema schema = names.schema(type.toString());
        if (schema != null) {
            return schema(schema);
        }
        Primitive primitive = Primitive.named(type.name());
        if (primitive != null) {
            return new Form.Scalar(primitive, coerce);
        }
        return switch (type.name()) {
            case "Array" -> new Form.ArrayOf(of(type.argument(0), coerce));
            case "Map" -> new Form.MapOf(key(type.argument(0)), of(type.argument(1), coerce));
            case "Option" -> new Form.Maybe(of(type.argument(0), coerce));
            case "Result" -> new Form.Outcome(of(type.argument(0), coerce), of(type.argument(1), coerce));
            case TypeRef.TUPLE ->
                new Form.TupleOf(type.arguments().stream()
                        .map(element -> of(element, coerce))
                        .toList());
            case TypeRef.UNION ->
                new Form.Literals(type.arguments().stream()
                        .map(literal -> Json.parse(literal.name()))
                        .toList());
            default -> byName(type.name());
        };
    }

    /** JSON's keys are strings, also where they stand for numbers. */
    private static Form key(TypeRef type) {
        Primitive primitive = Primitive.named(type.name());
        return primitive == null ? Form.ANYTHING : new Form.Scalar(primitive, true);
    }

    Form schema(IrModule.Schema schema) {
        return named.computeIfAbsent(schema.name(), name -> later(name, name, new SchemaReader(schema, this)::read));
    }

    private Form byName(String name) {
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
            return Form.ANYTHING;
        }
        return struct(
                Shapes.builtin(name),
                builtin.fields().stream()
                        .map(field -> new IrField(field.name(), field.type()))
                        .toList());
    }

    private Form definition(IrModule.TypeDef type) {
        if (!type.isEnum()) {
            return struct(requireNonNull(shapes.of(type.name())), type.fields());
        }
        return new Form.Variants(type.variants().stream()
                .map(variant ->
                        struct(requireNonNull(shapes.of(type.name() + "::" + variant.name())), variant.fields()))
                .toList());
    }

    Form.Struct struct(Shape shape, List<IrField> fields) {
        return new Form.Struct(shape, fields.stream().map(this::field).toList(), "");
    }

    private Form.Field field(IrField field) {
        boolean optional = !field.required() && field.defaultValue() == null;
        return new Form.Field(
                field.name(), of(field.type(), false), optional, field.defaultValue(), field.description());
    }

    /** The schema or enum that a nested schema's title names: that has the mode, the validator or the variants. */
    @Nullable
    Form declaredAs(JsonNode nested) {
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

    /** A form that {@link #complete} will define. A fault in it is blamed on {@code schema}. */
    Form later(String name, String schema, Supplier<Form> definition) {
        Form.Named form = new Form.Named(name);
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
