package dev.concerto.runtime.schema;

import dev.concerto.values.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Describes which JSON a type accepts and which value that becomes. Both IR schemas and Concerto types are read into
 * it.
 */
sealed interface TypeForm {
    TypeForm ANYTHING = new Anything();

    record Anything() implements TypeForm {}

    /** With {@code coerce}, a string converts to a number or a Bool, and those convert to a String. */
    record Scalar(PrimitiveForm type, boolean coerce) implements TypeForm {}

    record Literals(List<JsonNode> allowed) implements TypeForm {}

    record Maybe(TypeForm content) implements TypeForm {}

    record Outcome(TypeForm ok, TypeForm err) implements TypeForm {}

    record ArrayOf(TypeForm element) implements TypeForm {}

    record TupleOf(List<TypeForm> elements) implements TypeForm {}

    record MapOf(TypeForm key, TypeForm value) implements TypeForm {}

    /** The fields are in the shape's order. {@code validator} names a function, or is empty. */
    record Struct(Shape shape, List<Field> fields, String validator) implements TypeForm {}

    record Variants(List<Struct> variants) implements TypeForm {}

    /** The first option that fits. {@code keyword} is {@code anyOf} or {@code oneOf}. */
    record Choice(String keyword, List<TypeForm> options) implements TypeForm {}

    /** A form with further keywords of JSON Schema. */
    record Refined(TypeForm base, SchemaKeywords keywords) implements TypeForm {}

    /** {@code optional} is {@code name?: T}, whose value is an Option although its schema is that of {@code T}. */
    record Field(
            String name,
            TypeForm form,
            boolean optional,
            @Nullable JsonNode fallback,
            String description) {
        boolean isRequired() {
            return !optional && fallback == null && !isMaybe(form);
        }

        TypeForm valueForm() {
            return optional ? maybe(form) : form;
        }
    }

    /** A forward reference, which is how a type can be recursive. Its definition is filled in later. */
    final class Named implements TypeForm {
        private final String name;
        private TypeForm definition = ANYTHING;

        Named(String name) {
            this.name = name;
        }

        String name() {
            return name;
        }

        TypeForm definition() {
            return definition;
        }

        void define(TypeForm form) {
            definition = form;
        }
    }

    static TypeForm maybe(TypeForm form) {
        return isMaybe(form) ? form : new Maybe(form);
    }

    static boolean isMaybe(TypeForm form) {
        return form instanceof Maybe
                || (form instanceof Refined refined && isMaybe(refined.base()))
                || (form instanceof Named named && isMaybe(named.definition()));
    }
}
