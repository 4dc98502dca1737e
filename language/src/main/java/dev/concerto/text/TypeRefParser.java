package dev.concerto.text;

import java.util.ArrayList;
import java.util.List;

/** Reads the text of a {@link TypeRef}. */
final class TypeRefParser {
    private static final int MAX_DEPTH = 300;

    private final String text;
    private int position;
    private int depth;

    TypeRefParser(String text) {
        this.text = text;
    }

    TypeRef whole() {
        TypeRef type = union();
        if (!text.substring(position).isBlank()) {
            throw malformed();
        }
        return type;
    }

    private TypeRef union() {
        TypeRef first = single();
        if (!first.isLiteral()) {
            return first;
        }
        List<TypeRef> members = new ArrayList<>(List.of(first));
        while (take("|")) {
            members.add(single());
            if (!members.getLast().isLiteral()) {
                throw malformed();
            }
        }
        return new TypeRef(TypeRef.UNION, members);
    }

    private TypeRef single() {
        if (++depth > MAX_DEPTH) {
            throw new BadInput("`" + Excerpts.shorten(text, 60) + "` nests deeper than " + MAX_DEPTH);
        }
        TypeRef type = take("(") ? new TypeRef(TypeRef.TUPLE, list(")")) : take("\"") ? literal() : named();
        depth--;
        return type;
    }

    private TypeRef literal() {
        int start = position - 1;
        while (position < text.length() && text.charAt(position) != '"') {
            position += text.charAt(position) == '\\' ? 2 : 1;
        }
        if (position++ >= text.length()) {
            throw malformed();
        }
        String quoted = text.substring(start, position);
        try {
            return TypeRef.named(Json.quote(Json.parse(quoted).stringValue()));
        } catch (InvalidJson unescaped) {
            return TypeRef.named(Json.quote(quoted.substring(1, quoted.length() - 1)));
        }
    }

    private TypeRef named() {
        int start = position;
        while (position < text.length()) {
            if (text.startsWith("::", position)) {
                position += 2;
            } else if (Character.isJavaIdentifierPart(text.charAt(position))) {
                position++;
            } else {
                break;
            }
        }
        if (position == start) {
            throw malformed();
        }
        String name = canonical(text.substring(start, position));
        if (name.equals(TypeRef.FUNCTION) && take("(")) {
            List<TypeRef> parts = list(")");
            parts.add(take("->") ? union() : TypeRef.NIL);
            return new TypeRef(name, parts);
        }
        if (take(":")) {
            return name.equals("Map")
                    ? TypeRef.named(name, TypeRef.named("String"), single())
                    : TypeRef.named(name, single());
        }
        return new TypeRef(name, take("<") ? list(">") : List.of());
    }

    private List<TypeRef> list(String closer) {
        List<TypeRef> types = new ArrayList<>();
        while (!take(closer)) {
            if (!types.isEmpty() && !take(",")) {
                throw malformed();
            }
            types.add(union());
        }
        return types;
    }

    private boolean take(String token) {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        boolean found = text.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }

    private static String canonical(String name) {
        return switch (name) {
            case "int", "integer" -> "Int";
            case "float", "number" -> "Float";
            case "bool", "boolean" -> "Bool";
            case "nil", "null" -> "Nil";
            case "string" -> "String";
            case "any" -> "Any";
            case "array" -> "Array";
            case "map", "object" -> "Map";
            case "option" -> "Option";
            case "result" -> "Result";
            case "tuple" -> TypeRef.TUPLE;
            default -> name;
        };
    }

    private BadInput malformed() {
        return new BadInput("`" + Excerpts.shorten(text, 60) + "` is not a type");
    }
}
