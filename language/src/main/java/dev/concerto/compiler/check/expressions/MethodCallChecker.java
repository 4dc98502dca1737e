package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.names.NameResolver;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.ImplementationTable;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.text.Suggestions;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks method calls: {@code receiver.method(arguments)}. */
public record MethodCallChecker(BodyChecker body) {

    public static String libraryTypeOf(Type type) {
        return type.isError()
                ? Library.ERROR
                : type.is(TypeRef.TUPLE) ? "Array" : type.is(AccessChecker.MESSAGE) ? "Map" : type.builtin();
    }

    TypedTerm check(Expr.MethodCall call, @Nullable Type wanted) {
        TypedTerm receiver = body.checkAhead(call.receiver());
        Type type = receiver.type();
        String name = call.name().text();
        body.checker.indexRecorder.offer(call.name(), offers -> offers.members(body.scope, type));
        Symbol.Function own = type.isOpen() ? null : body.checker.implementations.find(type, name);
        Signature builtin = Library.STANDARD.method(libraryTypeOf(type), name);
        if (own == null
                && builtin == null
                && body.checker.signatures.fieldsOf(type).containsKey(name)) {
            Expr.Field field = new Expr.Field(
                    call.receiver(),
                    call.name(),
                    call.receiver().range().to(call.name().range()));
            return new CallChecker(body)
                    .ofValue(body.infer(field), call.name().range(), call.arguments(), call.range(), wanted);
        }
        body.infer(call.receiver());
        if (own != null) {
            body.checker.indexRecorder.symbol(body.scope, call.name(), own);
            return own(own, receiver, call, wanted);
        }
        if (builtin != null) {
            body.checker.indexRecorder.builtin(body.scope, call.name(), builtin);
            return new LibraryCallChecker(body).method(builtin, receiver, call, wanted);
        }
        boolean isUnknown = type.isOpen() || (type.is("Tool") && type.declaration() == null);
        if (!isUnknown) {
            reportMissing(type, call.name());
        }
        List<Term> operands = new ArrayList<>(List.of(receiver.term()));
        operands.addAll(new CallChecker(body)
                .unchecked(
                        call.arguments(), !isUnknown || receiver.term().bare().equals(Terms.NIL)));
        TypeRef typeArgument = call.typeArguments().isEmpty()
                ? null
                : new LibraryCallChecker(body)
                        .schema(body.resolve(call.typeArguments().getFirst()), name, call.range());
        return new TypedTerm(
                Type.ANY, isUnknown ? Terms.call(Opcode.CALL_METHOD, name, typeArgument, operands) : Terms.NIL);
    }

    private void reportMissing(Type type, Name name) {
        String message = type.shown() + " has no method `" + name.text() + "`";
        if (type.is("HashMap") && name.text().equals("with_persistence")) {
            body.error(name.range(), message, "it belongs in the declaration, after `HashMap::new()`");
            return;
        }
        List<String> names = Stream.concat(
                        body.checker.implementations.namesFor(type).stream(),
                        Library.STANDARD.methodsOf(libraryTypeOf(type)).stream().map(Signature::simpleName))
                .toList();
        String help = helpFor(type, name.text(), names);
        if (help.isEmpty()) {
            body.unknown(name, message, () -> names);
        } else {
            body.error(name.range(), message, help);
        }
    }

    /** The help for an unknown method. Empty if suggesting the most similar of {@code names} is the best advice. */
    private static String helpFor(Type type, String method, List<String> names) {
        if (type.resolved() instanceof Type.Parameter) {
            return "give it a bound: a trait that has this method";
        }
        if (type.is("String") && Set.of("push", "push_str").contains(method)) {
            return "a string grows with `+=`";
        }
        if (type.is("Array") && method.equals("count")) {
            return "did you mean `len`? To count some elements, `filter` them first";
        }
        if (Set.of("iter", "into_iter", "collect").contains(method)) {
            return "there are no iterators: `map`, `filter` and `for` work on the collection itself";
        }
        if (Set.of("length", "size", "count").contains(method) && names.contains("len")) {
            return "did you mean `len`?";
        }
        return Suggestions.nearest(method, names) == null ? CoercionChecker.unwrapAdvice(type) : "";
    }

    private TypedTerm own(Symbol.Function method, TypedTerm receiver, Expr.MethodCall call, @Nullable Type wanted) {
        Type type = receiver.type();
        boolean ofService = CallChecker.isOwnOfService(method);
        ArgumentMatcher arguments =
                new ArgumentMatcher(body, body.checker.signatures.of(method), call.typeArguments(), call.range());
        if (!method.hasSelf() && !ofService) {
            body.error(
                    call.name().range(),
                    "`" + method.name() + "` takes no `self`",
                    "call it as `" + ImplementationTable.irNameOf(type) + "::" + method.name() + "(...)`");
        } else if (!NameResolver.isVisible(method, body.scope)) {
            body.error(
                    call.name().range(),
                    "the method `" + method.name() + "` is private to the module `"
                            + method.scope().moduleName() + "`",
                    "declare it with `pub`");
        } else if (!arguments.takesReceiver(type)) {
            body.error(
                    call.name().range(),
                    "`" + method.name() + "` is a method of "
                            + requireNonNull(method.owner).shown() + ", not of " + type.shown());
        }
        boolean mutates = method.item.self() == Item.Self.MUTABLE && !(type.declaration() instanceof Symbol.Service);
        if (mutates) {
            new AssignmentChecker(body)
                    .requireMutable(receiver.term(), call.receiver().range(), "mutate");
        }
        // Dispatch at run time if the method mutates its receiver, or if the receiver's concrete type is unknown here.
        boolean byReceiver = mutates || ofService || method.trait != null;
        if (!byReceiver) {
            body.checker.cycles.noteNeed(body.owner, method);
        }
        return arguments.call(
                receiver.term(),
                call.arguments(),
                wanted,
                operands -> Terms.call(
                        byReceiver ? Opcode.CALL_METHOD : Opcode.CALL,
                        byReceiver ? method.name() : method.irName,
                        null,
                        operands));
    }
}
