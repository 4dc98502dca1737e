package dev.concerto.text;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A type as IR and the library write it. Tuples, functions (result last) and unions of string literals use the names
 * below; a string literal's name is its text in quotes.
 */
public record TypeRef(String name, List<TypeRef> arguments) {
    public static final String TUPLE = "Tuple";
    public static final String FUNCTION = "fn";
    public static final String UNION = "|";
    public static final TypeRef ANY = named("Any");
    public static final TypeRef NIL = named("Nil");

    public static TypeRef named(String name, TypeRef... arguments) {
        return new TypeRef(name, List.of(arguments));
    }

    /** Reads either dialect's spelling: {@code array:int} and {@code Array<Int>} are one type. */
    public static TypeRef parse(String text) {
        return new TypeRefParser(text).whole();
    }

    public boolean is(String typeName) {
        return name.equals(typeName);
    }

    public boolean isLiteral() {
        return name.startsWith("\"");
    }

    public String literalText() {
        return Json.parse(name).stringValue();
    }

    /** The type argument at {@code index}, or Any where the type leaves it out. */
    public TypeRef argument(int index) {
        return index < arguments.size() ? arguments.get(index) : ANY;
    }

    @Override
    public String toString() {
        return switch (name) {
            case TUPLE -> "(" + join(arguments, ", ") + ")";
            case UNION -> join(arguments, " | ");
            case FUNCTION ->
                arguments.isEmpty()
                        ? name
                        : "fn(" + join(arguments.subList(0, arguments.size() - 1), ", ") + ") -> "
                                + arguments.getLast();
            default -> arguments.isEmpty() ? name : name + "<" + join(arguments, ", ") + ">";
        };
    }

    private static String join(List<TypeRef> types, String separator) {
        return types.stream().map(TypeRef::toString).collect(joining(separator));
    }
}
