package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import java.util.List;
import java.util.Map;

/** Holds an implementation to its trait, and gives the type the default methods that it did not write. */
record Traits(CheckerContext checker) {

    void checkImplementation(
            Scope scope,
            Range range,
            Type type,
            Symbol.Data trait,
            List<Type> arguments,
            Map<String, Symbol.Function> methods) {
        for (Symbol.Function wanted : trait.traitMethods.values()) {
            Symbol.Function given = methods.get(wanted.name());
            if (given != null) {
                checker.notes.implemented(given, wanted);
                checkSignature(given, wanted, type, arguments);
            } else if (wanted.item.body() == null) {
                checker.report.error(
                        scope,
                        range,
                        type.shown() + " lacks the method `" + wanted.name() + "` of the trait `" + trait.name() + "`");
            } else if (checker.implementations.all(type, wanted.name()).isEmpty()) {
                inherit(wanted, type, trait);
            }
        }
    }

    private void checkSignature(Symbol.Function given, Symbol.Function wanted, Type type, List<Type> arguments) {
        Callable promised = checker.signatures.of(wanted);
        Map<Type.Parameter, Type> values = promised.freshArguments();
        values.put(promised.inherited().getFirst(), type);
        for (int i = 0; i < arguments.size() && i + 1 < promised.inherited().size(); i++) {
            values.put(promised.inherited().get(i + 1), arguments.get(i));
        }
        Type expected = Type.function(
                        promised.params().stream().map(Member::type).toList(), promised.result())
                .substitute(values);
        Type actual = checker.signatures.of(given).asType();
        String trait = "the trait `" + requireNonNull(wanted.trait).name() + "`";
        if (given.hasSelf() != wanted.hasSelf()
                || (given.item.self() == Item.Self.MUTABLE
                        && wanted.item.self() != Item.Self.MUTABLE
                        && !type.is("Tool"))) {
            checker.report.error(
                    given.scope(),
                    given.item.name().range(),
                    "`" + given.name() + "` must take `self` as it does in " + trait);
        } else if (!checker.unifier.fits(actual, expected)) {
            checker.report.error(
                    given.scope(),
                    given.item.name().range(),
                    "`" + given.name() + "` is " + actual.shown() + " here, but " + expected.shown() + " in " + trait);
        }
    }

    /** Each type gets its own copy, so that the runtime finds it by the receiver's type alone. */
    private void inherit(Symbol.Function method, Type type, Symbol.Data trait) {
        String name =
                checker.declarer.claim(Implementations.irNameOf(type) + "::" + trait.name() + "::" + method.name());
        Facts.Routine routine = new Functions(checker).check(method, "");
        checker.facts.functions.add(
                new Facts.Routine(routine.header().named("", name), routine.file(), routine.params(), routine.body()));
    }
}
