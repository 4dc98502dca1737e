package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks struct literals: {@code Name { field: value }}. */
record StructLiteralChecker(BodyChecker body) {

    TypedTerm check(Expr.StructOf literal, @Nullable Type wanted) {
        StructTarget target = StructTarget.named(body, literal.path());
        if (target == null) {
            literal.fields().forEach(field -> body.check(field.value(), Type.ANY));
            return TypedTerm.INVALID;
        }
        Type inside = CoercionChecker.inside(wanted);
        if (inside != null && Objects.equals(inside.declaration(), target.type().declaration())) {
            body.fits(target.type(), inside);
        }
        int errors = body.checker.report.errors();
        Map<String, Term> values = new LinkedHashMap<>();
        for (Item.Setting field : literal.fields()) {
            TypedMember member = target.field(body, field.name());
            if (values.put(field.name().text(), body.expect(field.value(), member == null ? Type.ANY : member.type()))
                    != null) {
                body.error(field.name().range(), "the field `" + field.name().text() + "` is given twice");
            }
        }
        if (target.type().isError()) {
            return new TypedTerm(
                    target.type(),
                    Terms.builtin(
                            target.irName() + (target.irName().contains("::") ? "" : "::new"),
                            values.getOrDefault("message", Terms.text(target.name()))));
        }
        List<Term> steps = new ArrayList<>();
        Term base = literal.base() == null ? null : Terms.stable(body.expect(literal.base(), target.type()), steps);
        List<String> missing = new ArrayList<>();
        for (TypedMember member : target.fields().values()) {
            if (values.containsKey(member.name())) {
                continue;
            }
            if (base == null && member.fallback() == null) {
                missing.add("`" + member.name() + "`");
            } else {
                values.put(
                        member.name(),
                        base != null
                                ? Terms.field(base, member.name())
                                : requireNonNull(member.fallback()).get());
            }
        }
        if (!missing.isEmpty() && errors == body.checker.report.errors()) {
            body.error(
                    literal.path().range(),
                    "`" + target.name() + "` is missing the " + (missing.size() == 1 ? "field " : "fields ")
                            + String.join(", ", missing));
        }
        return new TypedTerm(
                target.type(),
                Terms.after(
                        steps,
                        Terms.struct(target.irName(), List.copyOf(values.keySet()), List.copyOf(values.values()))));
    }
}
