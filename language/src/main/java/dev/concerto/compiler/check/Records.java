package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.library.Library;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a path names in a struct literal or a struct pattern: a struct, a schema, a variant or a built-in with fields. */
record Records(
        String name,
        String irName,
        Type type,
        Map<String, Member> fields,
        @Nullable Symbol symbol) {

    /** Null after an error. */
    static @Nullable Records named(Body body, NamePath path) {
        CheckerContext checker = body.checker;
        Symbol symbol = checker.paths.resolve(body.scope, path, "struct");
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
            return new Records(
                    variant.fullName(),
                    variant.irName,
                    type,
                    Signatures.substitute(checker.signatures.fieldsOf(variant), variant.owner.argumentsIn(type)),
                    variant);
        }
        Symbol declared = requireNonNullElse(type.declaration(), symbol);
        return new Records(
                declared.name(), declared.irName, type, checker.signatures.fieldsOf(type), type.declaration());
    }

    /** Null after an error. */
    @Nullable
    Member field(Body body, Name field) {
        body.checker.notes.offer(field, offers -> offers.fields(body.scope, fields, symbol));
        Member member = fields.get(field.text());
        if (member == null) {
            body.unknown(field, "`" + name + "` has no field `" + field.text() + "`", fields::keySet);
        } else {
            new Access(body).use(member, symbol, field);
        }
        return member;
    }
}
