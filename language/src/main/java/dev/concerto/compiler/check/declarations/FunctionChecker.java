package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.CoercionChecker;
import dev.concerto.compiler.check.expressions.FunctionContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.program.TypedTerm;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** Checks the items that have a body: functions, methods, stages, tests and constants. */
public record FunctionChecker(CheckerContext checker) {

    void checkFree(Symbol.Function function) {
        Item.Function item = function.item;
        List<Item.Decorator> decorators = item.head().decorators();
        Item.Decorator test = DecoratorChecker.find(decorators, "test");
        Item.Decorator expectFail = DecoratorChecker.find(decorators, "expect_fail");
        DecoratorChecker.allow(
                checker, function.scope(), decorators, "a function", "test", "expect_fail", "describe", "param");
        if (function.hasSelf()) {
            checker.report.error(
                    function.scope(),
                    item.name().range(),
                    "`" + function.name() + "` takes `self` but is not a method",
                    "put it in an `impl` block");
        }
        CheckedProgram.Routine routine = check(function, "");
        if (test == null) {
            checker.program.functions.add(routine);
            if (expectFail != null) {
                checker.report.error(
                        function.scope(), expectFail.range(), "`@expect_fail` can only be used on a `@test` function");
            }
            return;
        }
        if (!item.params().isEmpty() || item.result() != null) {
            checker.report.error(
                    function.scope(),
                    item.name().range(),
                    "a `@test` function takes no parameters and has no return type");
        }
        String description =
                test.arguments().isEmpty() ? "" : DecoratorChecker.text(checker, function.scope(), test, 0);
        String failure = expectFail == null
                ? null
                : expectFail.arguments().isEmpty()
                        ? ""
                        : DecoratorChecker.text(checker, function.scope(), expectFail, 0);
        IrFunction header = routine.header().named("test", description.isEmpty() ? function.irName : description);
        checker.program.tests.add(new CheckedProgram.TestCase(
                new CheckedProgram.Routine(header, routine.file(), routine.params(), routine.body()), failure));
    }

    void checkInTrait(Symbol.Function method) {
        checker.signatures.of(method);
        if (method.item.body() != null) {
            check(method, "");
        }
    }

    /** {@code owner} is the IR name of the enclosing tool or pipeline, or empty. */
    public CheckedProgram.Routine check(Symbol.Function function, String owner) {
        if (function.checked == null) {
            function.checked = checkBody(function, owner);
        }
        return function.checked;
    }

    private CheckedProgram.Routine checkBody(Symbol.Function function, String owner) {
        CallSignature signature = checker.signatures.of(function);
        Scope scope = requireNonNull(function.inner);
        boolean isStage = function.owner == null && !owner.isEmpty();
        boolean mayFail = isStage || function.isTest() || function.isMain();
        BodyChecker body = new BodyChecker(
                checker,
                scope,
                function,
                new FunctionContext(
                        isStage ? CoercionChecker.stageOutput(signature.result()) : signature.result(),
                        mayFail ? FunctionContext.Kind.ENTRY : FunctionContext.Kind.FUNCTION));
        List<LocalVariable> params = new ArrayList<>();
        List<IrField> fields = new ArrayList<>();
        if (function.hasSelf()) {
            params.add(body.locals.parameter(
                    new Name(IrFunction.SELF, function.item.name().range()),
                    requireNonNullElse(function.owner, Type.ANY),
                    function.item.self() == Item.Self.MUTABLE));
            fields.add(new IrField(IrFunction.SELF, TypeRef.ANY));
        }
        List<Term> steps = new ArrayList<>();
        boolean defaulted = false;
        for (int i = 0; i < signature.params().size(); i++) {
            TypedMember member = signature.params().get(i);
            Item.Param param = function.item.params().get(i);
            if (defaulted && param.defaultValue() == null) {
                checker.report.error(
                        scope,
                        param.name().range(),
                        "`" + member.name() + "` needs a default, because a parameter before it has one");
            }
            defaulted |= param.defaultValue() != null;
            params.add(body.locals.parameter(param.name(), member.type(), param.mutable()));
            fields.add(checker.irTypes.field(member, ""));
            if (isStage && member.type().is("Float")) {
                // The previous stage may return an Int where this one takes a Float.
                steps.add(new Term.Store(
                        params.getLast(),
                        Terms.typed(Opcode.CAST, TypeRef.named("Float"), new Term.Load(params.getLast()))));
            }
        }
        Term term = body.finish(_ -> Terms.after(steps, result(body, function, signature.result())));
        IrFunction header = IrFunction.header(function.irName, fields, checker.irTypes.of(signature.result()));
        return new CheckedProgram.Routine(
                owner.isEmpty() ? header : header.named(owner, function.name()), scope.file, params, term);
    }

    private Term result(BodyChecker body, Symbol.Function function, Type result) {
        Expr.Block block = function.item.body();
        if (block == null) {
            body.error(function.item.name().range(), "`" + function.name() + "` has no body");
            return Terms.NIL;
        }
        if (!result.is("Nil")) {
            return body.expect(block, body.frame.result);
        }
        // As in the reference, a function without a return type may end in a value. Only main returns it, so that an
        // Err fails the run.
        TypedTerm value = body.check(block, Type.ANY);
        Expr tail = block.tail();
        boolean isMain = function.isMain();
        if (tail != null && !isMain && !value.type().isOpen() && !value.type().is("Nil")) {
            checker.report.warn(
                    body.scope,
                    tail.range(),
                    "`" + function.name() + "` has no return type, so this "
                            + value.type().shown() + " is dropped",
                    "declare the type with `->`, or end the statement with `;`");
        }
        return isMain ? value.term() : Terms.then(value.term(), Terms.NIL);
    }

    void checkConstant(Symbol.Constant constant) {
        Type type = checker.signatures.of(constant);
        Term value = new BodyChecker(checker, constant.scope(), constant, FunctionContext.plain(type))
                .finish(body -> body.expect(constant.item.value(), type));
        addInitializer(constant.irName, constant.scope(), Terms.named(Opcode.STORE_GLOBAL, constant.irName, value));
    }

    /** Adds code that runs before the entry point. A global from an earlier evaluation keeps its existing value. */
    void addInitializer(String name, Scope scope, Term term) {
        checker.program.functions.add(new CheckedProgram.Routine(
                IrFunction.header(IrFunction.CONSTANT_PREFIX + name, List.of(), TypeRef.NIL),
                scope.file,
                List.of(),
                scope.crate.isEarlier() ? Terms.NIL : term));
    }
}
