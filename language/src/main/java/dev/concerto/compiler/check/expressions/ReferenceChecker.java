package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a name or a path that is used as a value. */
public record ReferenceChecker(BodyChecker body) {

    TypedTerm check(Expr.Reference reference) {
        LocalVariable local = body.locals.find(reference.path());
        if (local == null) {
            return valueOf(symbolOf(reference.path(), "name"), reference.path());
        }
        body.locals.noteRead(local);
        body.note(reference.path().last(), local);
        if (body.locals.state.maybeUnset().contains(local)) {
            body.error(
                    reference.range(),
                    "`" + local.name() + "` is used before it has been assigned on every path",
                    "give it a value where it is declared, or in every branch");
            body.locals.state = body.locals.state.setting(local);
        }
        return new TypedTerm(local.type, new Term.Load(local));
    }

    /** Null after an error. */
    public @Nullable Symbol symbolOf(NamePath path, String noun) {
        body.checker.indexRecorder.offerVariables(path.segments().getFirst(), body.locals);
        Symbol symbol = body.checker.nameResolver.resolve(body.scope, path, noun, body.locals::names);
        if (symbol instanceof Symbol.Function function && function.isTest()) {
            body.error(
                    path.range(),
                    "cannot call test function `" + function.name() + "`: only `concerto test` runs it",
                    "move what both need into a plain function");
            return null;
        }
        if (symbol instanceof Symbol.Function || symbol instanceof Symbol.Constant) {
            body.checker.cycles.noteNeed(body.owner, symbol);
        }
        return symbol;
    }

    public TypedTerm valueOf(@Nullable Symbol symbol, NamePath path) {
        CheckerContext checker = body.checker;
        return switch (symbol) {
            case null -> TypedTerm.INVALID;
            case Symbol.Constant constant -> {
                checker.constants.noteName(constant.irName);
                yield global(constant, checker.signatures.of(constant));
            }
            case Symbol.Function function
            when function.trait != null || CallChecker.isOwnOfService(function) ->
                body.error(
                        path.range(),
                        "`" + path + "` can be called, but not passed around",
                        "wrap the call in a closure");
            case Symbol.Function function ->
                global(
                        function,
                        checker.signatures.of(function).withReceiverFirst().asType());
            case Symbol.Variant variant when variant.item.fields().isEmpty() -> global(variant, variant.owner.fresh());
            case Symbol.Variant variant
            when variant.item.positional() ->
                global(variant, constructorOf(variant).asType());
            case Symbol.Variant variant ->
                body.error(
                        path.range(),
                        "`" + variant.fullName() + "` has named fields",
                        "write `" + variant.fullName() + " { ... }`");
            case Symbol.Untyped value -> global(value, Type.ANY);
            case Symbol.Service service -> global(service, service.type());
            case Symbol.Shared shared -> global(shared, checker.signatures.of(shared));
            case Symbol.Builtin builtin
            when builtin.name().equals(StandardWords.NONE) ->
                new TypedTerm(Type.of("Option", new Type.Unknown()), Terms.none());
            case Symbol.Builtin builtin
            when StandardWords.isTool(builtin.name()) -> global(builtin, Type.of(builtin.name()));
            case Symbol.Builtin builtin
            when Library.STANDARD.function(builtin.name()) != null -> {
                Signature signature = requireNonNull(Library.STANDARD.function(builtin.name()));
                CallSignature callable = checker.library.of(signature);
                yield global(
                        builtin,
                        Library.STANDARD.isErrorVariant(builtin.name())
                                ? callable.result()
                                : signature.leastArguments() == signature.mostArguments()
                                        ? callable.asType()
                                        : Type.ANY);
            }
            case Symbol.Data data
            when data.item instanceof Item.Struct
                    && checker.signatures.fieldsOf(data).isEmpty() ->
                new TypedTerm(data.fresh(), Terms.struct(data.irName, List.of(), List.of()));
            default -> body.error(path.range(), "`" + path + "` is " + symbol.kind() + ", not a value");
        };
    }

    CallSignature constructorOf(Symbol.Variant variant) {
        return new CallSignature(
                variant.fullName(),
                variant.owner.parameters,
                List.of(),
                null,
                List.copyOf(body.checker.signatures.fieldsOf(variant).values()),
                false,
                variant.owner.with(variant.owner.parameters));
    }

    private static TypedTerm global(Symbol symbol, Type type) {
        return new TypedTerm(type, Terms.global(symbol.irName));
    }
}
