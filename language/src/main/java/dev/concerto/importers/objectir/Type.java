package dev.concerto.importers.objectir;

/** A type, as the verifier knows it. Each shows its name in the text form. */
sealed interface Type {
    String name();

    record Whole(String name, int bits, boolean signed) implements Type {}

    record Real(String name) implements Type {}

    record Plain(String name) implements Type {}

    /** {@code name} has the namespace. */
    record Instance(String name) implements Type {}

    record ArrayOf(Type element) implements Type {
        @Override
        public String name() {
            return element.name() + "[]";
        }
    }

    default boolean isNumber() {
        return this instanceof Whole || this instanceof Real;
    }

    default boolean isReference() {
        return !isNumber() && !equals(Primitives.BOOL) && !equals(Primitives.VOID);
    }
}
