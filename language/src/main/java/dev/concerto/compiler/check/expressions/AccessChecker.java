package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.declarations.ModelChecker;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.text.Numbers;
import dev.concerto.text.TypeRef;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks field access and indexing. */
public record AccessChecker(BodyChecker body) {
    /** The type of a typed {@code listen} handler's parameter: a map with the keys of a schema. */
    public static final String MESSAGE = "AgentMessage";

    TypedTerm field(Expr.Field field) {
        TypedTerm object = body.infer(field.object());
        Type type = object.type();
        String name = field.name().text();
        body.checker.indexRecorder.offer(field.name(), offers -> offers.members(body.scope, type));
        Long position = Numbers.parseInt(name);
        if (position != null
                && (type.isOpen()
                        || (type.is(TypeRef.TUPLE) && position < type.parts().size()))) {
            return new TypedTerm(type.part(position.intValue()), Terms.element(object.term(), position));
        }
        Term term = Terms.field(object.term(), name);
        if (type.isOpen()
                || (type.is("Map") && type.part(0).is("String") && Library.STANDARD.method("Map", name) == null)) {
            return new TypedTerm(type.part(1), term);
        }
        Type setting = type.is("Model")
                ? ModelChecker.typeOf(name)
                : type.is("Tool") && name.equals("description") ? Type.STRING : null;
        if (setting != null) {
            return new TypedTerm(setting, term);
        }
        Type holder = type.is(MESSAGE) ? type.part(0) : type;
        Map<String, TypedMember> fields = body.checker.signatures.fieldsOf(holder);
        TypedMember member = fields.get(name);
        if (member == null) {
            return missing(holder, field.name(), fields.keySet(), term);
        }
        use(member, holder.declaration(), field.name());
        return new TypedTerm(type.is(MESSAGE) && member.type().is("Option") ? Type.ANY : member.type(), term);
    }

    private TypedTerm missing(Type type, Name name, Set<String> fields, Term term) {
        String message = type.shown() + " has no field `" + name.text() + "`";
        boolean isMethod = body.checker.implementations.find(type, name.text()) != null
                || Library.STANDARD.method(MethodCallChecker.libraryTypeOf(type), name.text()) != null;
        if (isMethod && type.is("Map")) {
            body.warn(
                    name.range(),
                    "this reads the key \"" + name.text() + "\" of the map",
                    "the method is written `" + name.text() + "()`");
            return new TypedTerm(type.part(1), term);
        }
        String help = isMethod ? "it is a method: write `" + name.text() + "()`" : CoercionChecker.unwrapAdvice(type);
        return help.isEmpty() ? body.unknown(name, message, () -> fields) : body.error(name.range(), message, help);
    }

    void use(TypedMember member, @Nullable Symbol owner, Name use) {
        body.checker.indexRecorder.field(body.scope, use, member);
        if (owner != null && !member.isVisible(body.scope, owner)) {
            body.error(
                    use.range(),
                    "the field `" + member.name() + "` of `" + owner.name() + "` is private to the module `"
                            + owner.scope().moduleName() + "`",
                    "declare it with `pub`");
        }
    }

    TypedTerm index(Expr.Index index) {
        TypedTerm object = body.infer(index.object());
        Type type = object.type();
        if (type.is("Map") || type.is("HashMap")) {
            return element(type.part(1), object, body.expect(index.index(), type.part(0)));
        }
        TypedTerm key = body.infer(index.index());
        boolean slices = key.type().is("Range") && (type.is("Array") || type.is("String"));
        if (type.isOpen()
                || slices
                || (key.type().is("String") && (type.is(MESSAGE) || type.declaration() instanceof Symbol.Data))) {
            return element(slices ? type : Type.ANY, object, key.term());
        }
        Type element = switch (type.builtin()) {
            case "Array" -> type.part(0);
            case "String" -> Type.STRING;
            case "Range" -> Type.INT;
            case TypeRef.TUPLE -> tupleElement(type, key.term(), index.index().range());
            default -> null;
        };
        if (element == null) {
            return body.error(index.range(), "cannot index " + type.shown(), CoercionChecker.unwrapAdvice(type));
        }
        return element(element, object, new CoercionChecker(body).convert(key, Type.INT, index.index()));
    }

    private Type tupleElement(Type tuple, Term key, Range range) {
        if (!(key.bare() instanceof Term.Literal(JsonNode position)) || !position.isIntegralNumber()) {
            return Type.ANY;
        }
        return position.longValue() >= 0 && position.longValue() < tuple.parts().size()
                ? tuple.part(position.intValue())
                : body.error(range, tuple.shown() + " has no element " + position.longValue())
                        .type();
    }

    private static TypedTerm element(Type type, TypedTerm object, Term key) {
        return new TypedTerm(type, Terms.apply(Opcode.INDEX_GET, object.term(), key));
    }
}
