package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.ImplementationTable;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.text.Excerpts;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks calls of functions, constructors, built-ins and function values. */
public record CallChecker(BodyChecker body) {

    /** Desugars {@code value |> into} to a call. */
    static Expr piped(Expr value, Expr into) {
        Expr.Argument argument = new Expr.Argument(null, value);
        return switch (into) {
            case Expr.Call call
            when isNamed(call, "emit") && call.arguments().size() == 1 ->
                new Expr.Call(
                        call.callee(),
                        call.typeArguments(),
                        List.of(call.arguments().getFirst(), argument),
                        call.range());
            case Expr.Call call ->
                new Expr.Call(call.callee(), call.typeArguments(), prepend(argument, call.arguments()), call.range());
            case Expr.MethodCall call ->
                new Expr.MethodCall(
                        call.receiver(),
                        call.name(),
                        call.typeArguments(),
                        prepend(argument, call.arguments()),
                        call.range());
            case Expr.Propagate outer -> new Expr.Propagate(piped(value, outer.value()), outer.range());
            case Expr.Await outer -> new Expr.Await(piped(value, outer.value()), outer.range());
            default -> new Expr.Call(into, List.of(), List.of(argument), into.range());
        };
    }

    private static List<Expr.Argument> prepend(Expr.Argument first, List<Expr.Argument> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    static boolean isNamed(Expr.Call call, String name) {
        return call.callee() instanceof Expr.Reference callee
                && callee.path().toString().equals(name);
    }

    /** Whether the method is declared inside a tool or an MCP server, which is then always its receiver. */
    public static boolean isOwnOfService(Symbol.Function function) {
        return function.owner != null
                && function.owner.declaration() instanceof Symbol.Service service
                && service.methods.containsValue(function);
    }

    TypedTerm check(Expr.Call call, @Nullable Type wanted) {
        if (!(call.callee() instanceof Expr.Reference(NamePath path, Range _)) || body.locals.find(path) != null) {
            return ofValue(body.infer(call.callee()), call.callee().range(), call.arguments(), call.range(), wanted);
        }
        ReferenceChecker references = new ReferenceChecker(body);
        Symbol symbol = references.symbolOf(path, "function");
        Signature builtin = symbol instanceof Symbol.Builtin ? Library.STANDARD.function(symbol.name()) : null;
        if (builtin != null) {
            return new LibraryCallChecker(body).function(builtin, call, wanted);
        }
        return switch (symbol) {
            case Symbol.Function function -> function(overload(function, call), path, call, wanted);
            case Symbol.Variant variant
            when variant.item.positional() && !variant.item.fields().isEmpty() ->
                new ArgumentMatcher(body, references.constructorOf(variant), call.typeArguments(), call.range())
                        .call(
                                null,
                                call.arguments(),
                                wanted,
                                operands -> Terms.call(Opcode.CALL, variant.irName, null, operands));
            case null, default ->
                ofValue(references.valueOf(symbol, path), path.range(), call.arguments(), call.range(), wanted);
        };
    }

    /** Picks the overload of {@code from} by the argument's type. No other function can be overloaded. */
    private Symbol.Function overload(Symbol.Function first, Expr.Call call) {
        List<Symbol.Function> all =
                first.owner == null ? List.of() : body.checker.implementations.all(first.owner, first.name());
        if (all.size() < 2 || call.arguments().size() != 1) {
            return first;
        }
        Type given = body.checkAhead(call.arguments().getFirst().value()).type();
        return all.stream()
                .filter(candidate -> body.fits(
                        given, body.checker.signatures.of(candidate).asType().part(0)))
                .findFirst()
                .orElse(first);
    }

    private TypedTerm function(Symbol.Function function, NamePath path, Expr.Call call, @Nullable Type wanted) {
        CallSignature signature = body.checker.signatures.of(function);
        if (isOwnOfService(function)) {
            Term service = Terms.global(ImplementationTable.irNameOf(requireNonNull(function.owner)));
            return new ArgumentMatcher(body, signature, call.typeArguments(), call.range())
                    .call(
                            service,
                            call.arguments(),
                            wanted,
                            operands -> Terms.call(Opcode.CALL_METHOD, function.name(), null, operands));
        }
        boolean byReceiver = function.trait != null && function.hasSelf();
        String name = byReceiver
                ? function.name()
                : function.trait == null ? function.irName : inheritedName(function, function.trait, path);
        return new ArgumentMatcher(body, signature.withReceiverFirst(), call.typeArguments(), call.range())
                .call(
                        null,
                        call.arguments(),
                        wanted,
                        operands -> Terms.call(byReceiver ? Opcode.CALL_METHOD : Opcode.CALL, name, null, operands));
    }

    /** The IR name of a trait's default function without {@code self}, as inherited by the type in the path. */
    private String inheritedName(Symbol.Function function, Symbol.Data trait, NamePath path) {
        Symbol type = path.isSimple()
                ? null
                : body.checker.nameResolver.resolve(
                        body.scope,
                        new NamePath(path.segments().subList(0, path.segments().size() - 1)),
                        "type");
        Symbol named = type instanceof Symbol.TypeName alias ? alias.type.get().declaration() : type;
        if (named == null || named.equals(trait)) {
            body.error(
                    path.range(),
                    "`" + function.name() + "` takes no `self`, so it must be called through a type that implements `"
                            + trait.name() + "`");
            return "";
        }
        return named.irName + "::" + trait.name() + "::" + function.name();
    }

    TypedTerm ofValue(
            TypedTerm callee, Range calleeRange, List<Expr.Argument> arguments, Range range, @Nullable Type wanted) {
        Type type = callee.type();
        String written = Excerpts.shorten(body.scope.file.textOf(calleeRange), 40);
        CallSignature signature;
        if (type.is(TypeRef.FUNCTION)) {
            List<TypedMember> params = IntStream.range(0, type.parts().size() - 1)
                    .mapToObj(i -> new TypedMember("_" + i, type.part(i)))
                    .toList();
            signature = new CallSignature(written, params, type.parts().getLast());
        } else if (type.is("Model")) {
            signature = body.checker.library.of(requireNonNull(Library.STANDARD.method("Model", "execute")));
        } else {
            if (!type.isOpen()) {
                body.error(calleeRange, "`" + written + "` is not a function: its type is " + type.shown());
            }
            return new TypedTerm(
                    Type.ANY,
                    callOf(
                            callee.term(),
                            unchecked(arguments, callee.term().bare().equals(Terms.NIL))));
        }
        return new ArgumentMatcher(body, signature, List.of(), range)
                .call(null, arguments, wanted, operands -> callOf(callee.term(), operands));
    }

    private static Term callOf(Term callee, List<Term> arguments) {
        // The callee is pushed after its arguments, but must be evaluated before them.
        List<Term> steps = new ArrayList<>();
        Term evaluated = Terms.stable(callee, steps);
        return Terms.after(
                steps,
                Terms.call(
                        Opcode.CALL,
                        "",
                        null,
                        Stream.concat(arguments.stream(), Stream.of(evaluated)).toList()));
    }

    /** Checks the arguments of a call whose signature is unknown. */
    List<Term> unchecked(List<Expr.Argument> arguments, boolean afterError) {
        for (Expr.Argument argument : arguments) {
            if (argument.name() != null && !afterError) {
                body.error(
                        argument.name().range(),
                        "a named argument needs a callee whose parameters are known",
                        "pass it by position");
            }
        }
        return arguments.stream()
                .map(argument -> body.expect(argument.value(), Type.ANY))
                .toList();
    }
}
