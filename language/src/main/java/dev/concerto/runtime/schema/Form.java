package dev.concerto.runtime.schema;

import dev.concerto.values.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What JSON a type takes and what value it becomes. IR schemas and Concerto types are both read into this. */
sealed interface Form {
    Form ANYTHING = new Anything();

    record Anything() implements Form {}

    /** With {@code coerce}, a string may spell a number or a Bool, and those may stand for a String. */
    record Scalar(Primitive type, boolean coerce) implements Form {}

    record Literals(List<JsonNode> allowed) implements Form {}

    record Maybe(Form content) implements Form {}

    record Outcome(Form ok, Form err) implements Form {}

    record ArrayOf(Form element) implements Form {}

    record TupleOf(List<Form> elements) implements Form {}

    record MapOf(Form key, Form value) implements Form {}

    /** The fields are in the shape's order. {@code validator} names a function, or is empty. */
    record Struct(Shape shape, List<Field> fields, String validator) implements Form {}

    record Variants(List<Struct> variants) implements Form {}

    /** The first option that fits. {@code keyword} is {@code anyOf} or {@code oneOf}. */
    record Choice(String keyword, List<Form> options) implements Form {}

    /** A form with further keywords of JSON Schema. */
    record Refined(Form base, Keywords keywords) implements Form {}

    /** {@code optional} is {@code name?: T}, whose value is an Option although its schema is that of {@code T}. */
    record Field(
            String name,
            Form form,
            boolean optional,
            @Nullable JsonNode fallback,
            String description) {
        boolean isRequired() {
            return !optional && fallback == null && !isMaybe(form);
        }

        Form valueForm() {
            return optional ? maybe(form) : form;
        }
    }

    /** A form that others refer to, and so the only way to recursion. It is defined after it is first named. */
    final class Named implements Form {
        private final String name;
        private Form definition = ANYTHING;

        Named(String name) {
            this.name = name;
        }

        String name() {
            return name;
        }

        Form definition() {
            return definition;
        }

        void define(Form form) {
            definition = form;
        }
    }

    static Form maybe(Form form) {
        return isMaybe(form) ? form : new Maybe(form);
    }

    static boolean isMaybe(Form form) {
        return form instanceof Maybe
                || (form instanceof Refined refined && isMaybe(refined.base()))
                || (form instanceof Named named && isMaybe(named.definition()));
    }
}
