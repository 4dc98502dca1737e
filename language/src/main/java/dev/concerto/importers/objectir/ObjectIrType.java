package dev.concerto.importers.objectir;

/** A type, as the verifier tracks it. Each prints as its name in the text form. */
sealed interface ObjectIrType {
    String name();

    record Whole(String name, int bits, boolean signed) implements ObjectIrType {}

    record Real(String name) implements ObjectIrType {}

    record Plain(String name) implements ObjectIrType {}

    /** A class or an interface. {@code name} includes the namespace. */
    record Instance(String name) implements ObjectIrType {}

    record ArrayOf(ObjectIrType element) implements ObjectIrType {
        @Override
        public String name() {
            return element.name() + "[]";
        }
    }

    default boolean isNumber() {
        return this instanceof Whole || this instanceof Real;
    }

    default boolean isReference() {
        return !isNumber() && !equals(ObjectIrPrimitives.BOOL) && !equals(ObjectIrPrimitives.VOID);
    }
}
