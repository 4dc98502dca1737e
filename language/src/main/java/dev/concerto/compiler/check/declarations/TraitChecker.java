package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.ImplementationTable;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import java.util.List;
import java.util.Map;

/** Checks an {@code impl} against its trait, and copies in the default methods that it does not override. */
public record TraitChecker(CheckerContext checker) {

    public void checkImplementation(
            Scope scope,
            Range range,
            Type type,
            Symbol.Data trait,
            List<Type> arguments,
            Map<String, Symbol.Function> methods) {
        for (Symbol.Function wanted : trait.traitMethods.values()) {
            Symbol.Function given = methods.get(wanted.name());
            if (given != null) {
                checker.indexRecorder.implemented(given, wanted);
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
        CallSignature traitSignature = checker.signatures.of(wanted);
        Map<Type.Parameter, Type> values = traitSignature.freshArguments();
        values.put(traitSignature.inherited().getFirst(), type);
        for (int i = 0;
                i < arguments.size() && i + 1 < traitSignature.inherited().size();
                i++) {
            values.put(traitSignature.inherited().get(i + 1), arguments.get(i));
        }
        Type expected = Type.function(
                        traitSignature.params().stream().map(TypedMember::type).toList(), traitSignature.result())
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

    /**
     * Each type gets its own copy of a default method, so that the runtime can dispatch on the receiver's type alone.
     */
    private void inherit(Symbol.Function method, Type type, Symbol.Data trait) {
        String name =
                checker.declarer.claim(ImplementationTable.irNameOf(type) + "::" + trait.name() + "::" + method.name());
        CheckedProgram.Routine routine = new FunctionChecker(checker).check(method, "");
        checker.program.functions.add(new CheckedProgram.Routine(
                routine.header().named("", name), routine.file(), routine.params(), routine.body()));
    }
}
