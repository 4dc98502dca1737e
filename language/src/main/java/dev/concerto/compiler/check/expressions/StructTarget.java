package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.types.SignatureResolver;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.library.Library;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type named by a struct literal or a struct pattern: a struct, a schema, a variant or a built-in with fields. */
public record StructTarget(
        String name,
        String irName,
        Type type,
        Map<String, TypedMember> fields,
        @Nullable Symbol symbol) {

    /** Null after an error. */
    public static @Nullable StructTarget named(BodyChecker body, NamePath path) {
        CheckerContext checker = body.checker;
        Symbol symbol = checker.nameResolver.resolve(body.scope, path, "struct");
        Type type = switch (symbol) {
            case Symbol.Variant variant -> variant.owner.fresh();
            case Symbol.Data data when data.item instanceof Item.Struct -> data.fresh();
            case Symbol.TypeName alias
            when alias.type.get().declaration() instanceof Symbol.Data data && data.item instanceof Item.Struct ->
                alias.parameters.isEmpty() ? alias.type.get() : data.fresh();
            case Symbol.Builtin builtin
            when Library.STANDARD.type(builtin.name()) != null || Library.STANDARD.isErrorVariant(builtin.name()) ->
                Type.of(builtin.name().replaceFirst("::.*", ""));
            case null, default -> null;
        };
        if (symbol == null || type == null) {
            if (symbol != null) {
                body.error(path.range(), "`" + path + "` is " + symbol.kind() + ", which has no named fields");
            }
            return null;
        }
        if (symbol instanceof Symbol.Variant variant) {
            return new StructTarget(
                    variant.fullName(),
                    variant.irName,
                    type,
                    SignatureResolver.substitute(checker.signatures.fieldsOf(variant), variant.owner.argumentsIn(type)),
                    variant);
        }
        Symbol declared = requireNonNullElse(type.declaration(), symbol);
        return new StructTarget(
                declared.name(), declared.irName, type, checker.signatures.fieldsOf(type), type.declaration());
    }

    /** Null after an error. */
    public @Nullable TypedMember field(BodyChecker body, Name field) {
        body.checker.indexRecorder.offer(field, offers -> offers.fields(body.scope, fields, symbol));
        TypedMember member = fields.get(field.text());
        if (member == null) {
            body.unknown(field, "`" + name + "` has no field `" + field.text() + "`", fields::keySet);
        } else {
            new AccessChecker(body).use(member, symbol, field);
        }
        return member;
    }
}
