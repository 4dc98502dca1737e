package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.FunctionContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** Checks top-level statements, which become the entry point. */
record ScriptChecker(CheckerContext checker) {
    void check(Scope scope, Expr.Block statements) {
        Term term = new BodyChecker(checker, scope, null, new FunctionContext(Type.ANY, FunctionContext.Kind.ENTRY))
                .finish(body -> body.check(statements, Type.ANY).term());
        add(scope, List.of(), term);
    }

    /** Checks statements that a debugger evaluates in a paused frame; see {@link EvaluationScope.Pause}. */
    void checkAtPause(Scope scope, Expr.Block statements, List<String> variables) {
        BodyChecker body = new BodyChecker(checker, scope, null, FunctionContext.plain(Type.ANY));
        List<LocalVariable> params = variables.stream()
                .map(name -> body.locals.parameter(new Name(name, new Range(0, 0)), Type.ANY, true))
                .toList();
        List<Term> results = new ArrayList<>();
        results.add(body.check(statements, Type.ANY).term());
        params.forEach(param -> results.add(new Term.Load(param)));
        add(scope, params, body.at(statements.range(), Terms.counted(Opcode.BUILD_ARRAY, results)));
    }

    private void add(Scope scope, List<LocalVariable> params, Term term) {
        checker.program.globalNames.add(IrFunction.MAIN);
        List<IrField> fields = params.stream()
                .map(param -> new IrField(param.name(), TypeRef.ANY))
                .toList();
        checker.program.functions.add(new CheckedProgram.Routine(
                IrFunction.header(IrFunction.MAIN, fields, TypeRef.named("Script")), scope.file, params, term));
    }
}
