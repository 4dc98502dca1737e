package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the declarations of the text form. */
final class ObjectIrTextReader {
    private static final Set<String> MODIFIERS =
            Set.of("public", "private", "protected", "internal", "static", "virtual", "override", "abstract", "sealed");

    private final ObjectIrLexer words;

    ObjectIrTextReader(String text, ImportLocation file) {
        words = new ObjectIrLexer(text, file);
    }

    List<ObjectIrTypeDeclaration> read() {
        words.expect("module");
        words.name("the module's name");
        if (words.accept("version")) {
            words.take();
        }
        List<ObjectIrTypeDeclaration> types = new ArrayList<>();
        for (words.skipLines(); !words.peek().isEmpty(); words.skipLines()) {
            isStatic();
            if (!words.accept("class") && !words.accept("interface") && !words.accept("struct")) {
                throw words.expected("`class`, `interface` or `struct`");
            }
            types.add(type());
        }
        return types;
    }

    /** Consumes the modifiers, and returns whether {@code static} was among them. The others are ignored. */
    private boolean isStatic() {
        boolean found = false;
        while (MODIFIERS.contains(words.peek())) {
            found |= words.take().equals("static");
        }
        return found;
    }

    private ObjectIrTypeDeclaration type() {
        ImportLocation place = words.place();
        String path = words.name("a name");
        int dot = path.lastIndexOf('.');
        ObjectIrTypeDeclaration type = new ObjectIrTypeDeclaration(
                path.substring(dot + 1),
                path.substring(0, Math.max(0, dot)),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                place);
        while (words.accept(":") || words.accept("implements") || words.accept(",")) {
            type.parents().add(words.name("a type"));
        }
        words.expect("{");
        for (words.skipLines(); !words.accept("}"); words.skipLines()) {
            boolean isStatic = isStatic();
            if (words.accept("field") || words.accept("property")) {
                type.fields().add(variable(words, isStatic));
            } else if (words.peek().equals("constructor") || words.accept("method")) {
                type.methods().add(method(type.name(), isStatic));
            } else {
                throw words.expected("`field`, `method`, `constructor` or `}`");
            }
        }
        return type;
    }

    static ObjectIrTypeDeclaration.Variable variable(ObjectIrLexer words, boolean isStatic) {
        ImportLocation place = words.place();
        String name = words.name("a name");
        words.expect(":");
        return new ObjectIrTypeDeclaration.Variable(name, words.name("a type"), isStatic, place);
    }

    private ObjectIrTypeDeclaration.Method method(String owner, boolean isStatic) {
        String name = words.peek().equals("constructor") ? ObjectIrInstruction.CONSTRUCTOR : words.peek();
        words.enter(owner + "." + name);
        ImportLocation place = words.place();
        words.name("a name");
        List<ObjectIrTypeDeclaration.Variable> params = words.list(() -> variable(words, false));
        String returns = words.accept("->") ? words.name("a type") : "void";
        words.skipLines();
        List<ObjectIrTypeDeclaration.Variable> locals = new ArrayList<>();
        List<ObjectIrInstruction> steps =
                words.peek().equals("{") ? new ObjectIrTextBodyReader(words, locals).read() : List.of();
        words.enter("");
        return new ObjectIrTypeDeclaration.Method(name, params, returns, isStatic, locals, steps, place);
    }
}
