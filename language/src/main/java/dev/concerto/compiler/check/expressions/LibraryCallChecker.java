package dev.concerto.compiler.check.expressions;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.IrTypeMapper;
import dev.concerto.compiler.check.types.LibraryTypes;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.TypeExpr;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.text.TypeRef;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks calls of built-in functions and methods, including the few rules that their signatures cannot express. */
record LibraryCallChecker(BodyChecker body) {
    private static final Set<String> READS_TYPED_JSON = Set.of("execute_with_schema", "parse_schema", "parse_as");

    TypedTerm function(Signature builtin, Expr.Call call, @Nullable Type wanted) {
        if (builtin.name().equals("emit")) {
            return emit(call, Opcode.EMIT);
        }
        if (builtin.name().equals("len") && call.arguments().size() == 1) {
            Type type = body.checkAhead(call.arguments().getFirst().value()).type();
            if (!type.isOpen() && Library.STANDARD.method(MethodCallChecker.libraryTypeOf(type), "len") == null) {
                body.error(
                        call.arguments().getFirst().value().range(),
                        type.shown() + " has no length",
                        CoercionChecker.unwrapAdvice(type));
            }
        }
        List<Expr.Argument> given = builtin.name().equals("std::prompt::template")
                ? new PromptTemplateChecker(body).keepingHoles(call.arguments())
                : call.arguments();
        ArgumentMatcher arguments = arguments(builtin, null, call.typeArguments(), given, call.range());
        return arguments.call(
                null,
                given,
                wanted,
                operands -> Terms.call(
                        Opcode.CALL_NATIVE, builtin.name(), typeArgument(builtin, arguments, call.range()), operands));
    }

    TypedTerm method(Signature builtin, TypedTerm receiver, Expr.MethodCall call, @Nullable Type wanted) {
        Type type = receiver.type().is(TypeRef.TUPLE) && !builtin.name().startsWith("Any.")
                ? Type.of("Array", Type.ANY)
                : receiver.type();
        ArgumentMatcher arguments = arguments(builtin, type, call.typeArguments(), call.arguments(), call.range());
        arguments.takesReceiver(type);
        if (builtin.mutates() && receiver.type().is(TypeRef.TUPLE)) {
            body.error(call.name().range(), "a tuple has a fixed shape, and no method `" + builtin.simpleName() + "`");
        } else if (builtin.mutates()) {
            new AssignmentChecker(body)
                    .requireMutable(receiver.term(), call.receiver().range(), "mutate");
        } else if (builtin.name().equals("Pipeline.run")
                && call.arguments().isEmpty()
                && !body.fits(Type.NIL, type.part(0))) {
            body.error(
                    call.range(),
                    "this pipeline needs an input of the type " + type.part(0).shown());
        } else if (builtin.name().equals("Model.with_tools")
                && !call.arguments().isEmpty()
                && call.arguments().getFirst().value() instanceof Expr.ArrayOf tools) {
            tools.elements().forEach(this::checkTool);
        }
        TypedTerm result = arguments.call(
                receiver.term(),
                call.arguments(),
                wanted,
                operands -> Terms.call(
                        Opcode.CALL_METHOD,
                        builtin.simpleName(),
                        typeArgument(builtin, arguments, call.range()),
                        operands));
        // At run time an empty array has no element type, so its sum is the Int 0 and needs converting.
        return builtin.name().equals("Array.sum") && result.type().is("Float")
                ? new TypedTerm(Type.FLOAT, new CoercionChecker(body).toFloat(result.term(), call.range()))
                : result;
    }

    private void checkTool(Expr tool) {
        Type type = body.checkAhead(tool).type();
        if (!type.isOpen() && !type.is("String") && !type.builtin().endsWith("Tool")) {
            body.error(tool.range(), "expected a tool or an MCP server, found " + type.shown());
        }
    }

    private ArgumentMatcher arguments(
            Signature builtin,
            @Nullable Type receiver,
            List<TypeExpr> typeArguments,
            List<Expr.Argument> given,
            Range range) {
        ArgumentMatcher arguments = new ArgumentMatcher(body, body.checker.library.of(builtin), typeArguments, range);
        if (builtin.typeParams().contains(LibraryTypes.NUMBER)) {
            List<Type> types = Stream.concat(
                            Stream.ofNullable(receiver),
                            given.stream()
                                    .map(argument ->
                                            body.checkAhead(argument.value()).type()))
                    .toList();
            boolean unknown =
                    types.stream().anyMatch(type -> type.isOpen() || type.resolved() instanceof Type.Parameter);
            arguments.fixFirstTypeArgument(
                    unknown ? Type.ANY : types.stream().anyMatch(type -> type.is("Float")) ? Type.FLOAT : Type.INT);
        }
        return arguments;
    }

    private @Nullable TypeRef typeArgument(Signature builtin, ArgumentMatcher arguments, Range range) {
        return READS_TYPED_JSON.contains(builtin.simpleName())
                ? schema(arguments.firstTypeArgument(), builtin.simpleName(), range)
                : null;
    }

    /** The type into which a model's reply or a JSON string will be decoded. */
    TypeRef schema(Type type, String function, Range range) {
        if (type.resolved() instanceof Type.Unknown) {
            body.error(
                    range,
                    "`" + function + "` needs to know the type to read",
                    "name it, as in `" + function + "<MySchema>(...)`");
        } else if (type.contains(part -> part instanceof Type.Parameter)) {
            body.error(
                    range,
                    "`" + function + "` cannot read " + type.shown() + ": type parameters are not kept at run time",
                    "name a schema, or pass a closure that makes the call");
        } else if (!IrTypeMapper.isData(type)) {
            body.error(range, type.shown() + " has no form in JSON");
        }
        TypeRef spelt = body.checker.irTypes.forJson(type);
        return spelt.arguments().isEmpty()
                        && type.declaration() == null
                        && !Set.of("String", "Int", "Float", "Bool").contains(spelt.name())
                ? TypeRef.ANY
                : spelt;
    }

    /** {@code op} is EMIT or EMIT_AWAIT. */
    TypedTerm emit(Expr.Call call, Opcode op) {
        if (!call.typeArguments().isEmpty() && call.arguments().size() == 2) {
            checkPayload(
                    body.resolve(call.typeArguments().getFirst()),
                    call.arguments().getLast().value());
        }
        CallSignature emit = body.checker.library.of(requireNonNull(Library.STANDARD.function("emit")));
        Term term = new ArgumentMatcher(body, emit, List.of(), call.range())
                .call(null, call.arguments(), null, operands -> new Term.Apply(Instruction.of(op), operands))
                .term();
        return new TypedTerm(op == Opcode.EMIT ? Type.NIL : Type.of("Result", Type.ANY, Type.of("EmitError")), term);
    }

    /** {@code emit<Schema>} takes a value of the schema, or a map literal with its fields. */
    private void checkPayload(Type schema, Expr payload) {
        Map<String, TypedMember> fields = body.checker.signatures.fieldsOf(schema);
        if (!(payload instanceof Expr.MapOf map) || fields.isEmpty()) {
            TypedTerm value = body.checkAhead(payload);
            new CoercionChecker(body)
                    .convert(value, value.type().is("Map") && !fields.isEmpty() ? Type.ANY : schema, payload);
            return;
        }
        Set<String> given = new HashSet<>();
        int errors = body.checker.report.errors();
        for (Expr.Entry entry : map.entries()) {
            String key = entry.key() instanceof Expr.Literal(String text, Range _)
                    ? text
                    : body.scope.file.textOf(entry.key().range());
            TypedMember field = fields.get(key);
            given.add(key);
            if (field == null) {
                body.unknown(
                        new Name(key, entry.key().range()),
                        schema.shown() + " has no field `" + key + "`",
                        fields::keySet);
            } else {
                body.checker.indexRecorder.field(
                        body.scope, new Name(key, entry.key().range()), field);
                TypedTerm value = body.checkAhead(entry.value());
                new CoercionChecker(body)
                        .convert(
                                value,
                                value.type().is("Map") && field.type().declaration() != null ? Type.ANY : field.type(),
                                entry.value());
            }
        }
        fields.values().stream()
                .filter(field -> field.fallback() == null
                        && !given.contains(field.name())
                        && errors == body.checker.report.errors())
                .forEach(field -> body.error(
                        map.range(), "the payload is missing the field `" + field.name() + "` of " + schema.shown()));
    }
}
