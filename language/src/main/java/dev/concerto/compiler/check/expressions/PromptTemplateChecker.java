package dev.concerto.compiler.check.expressions;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Handles {@code ${name}} in the text of {@code prompt::template}, which chapter 19 of the specification treats as a
 * placeholder for the call to fill, not as an interpolation.
 */
record PromptTemplateChecker(BodyChecker body) {
    List<Expr.Argument> keepingHoles(List<Expr.Argument> arguments) {
        if (arguments.size() != 2 || !(arguments.getFirst().value() instanceof Expr.Template text)) {
            return arguments;
        }
        Set<String> keys = keysOf(arguments.getLast().value());
        List<Expr> parts = text.parts().stream()
                .map(part -> part instanceof Expr.Reference(NamePath name, Range range) && isLeftToTheCall(name, keys)
                        ? new Expr.Literal("${" + name + "}", range)
                        : part)
                .toList();
        return List.of(
                new Expr.Argument(arguments.getFirst().name(), new Expr.Template(parts, text.range())),
                arguments.getLast());
    }

    /**
     * Whether the name is a placeholder: a key of the map literal or, if the keys are unknown, neither a variable nor a
     * constant.
     */
    private boolean isLeftToTheCall(NamePath name, Set<String> keys) {
        if (!keys.isEmpty()) {
            return keys.contains(name.toString());
        }
        return name.isSimple()
                && body.locals.find(name) == null
                && !(body.checker.nameResolver.lookUp(body.scope, name.toString(), false) instanceof Symbol.Constant);
    }

    /** Empty unless every key is a string literal. */
    private static Set<String> keysOf(Expr values) {
        Set<String> keys = new HashSet<>();
        if (values instanceof Expr.MapOf map) {
            for (Expr.Entry entry : map.entries()) {
                if (!(entry.key() instanceof Expr.Literal(String key, Range _))) {
                    return Set.of();
                }
                keys.add(key);
            }
        }
        return keys;
    }
}
