package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** Statements outside any function, which become the entry point. */
record Scripts(CheckerContext checker) {
    void check(Scope scope, Expr.Block statements) {
        Term term = new Body(checker, scope, null, new Frame(Type.ANY, Frame.Kind.ENTRY))
                .finish(body -> body.check(statements, Type.ANY).term());
        add(scope, List.of(), term);
    }

    /** See {@link Surroundings.Pause}. */
    void checkAtPause(Scope scope, Expr.Block statements, List<String> variables) {
        Body body = new Body(checker, scope, null, Frame.plain(Type.ANY));
        List<Local> params = variables.stream()
                .map(name -> body.locals.parameter(new Name(name, new Range(0, 0)), Type.ANY, true))
                .toList();
        List<Term> results = new ArrayList<>();
        results.add(body.check(statements, Type.ANY).term());
        params.forEach(param -> results.add(new Term.Load(param)));
        add(scope, params, body.at(statements.range(), Terms.counted(Opcode.BUILD_ARRAY, results)));
    }

    private void add(Scope scope, List<Local> params, Term term) {
        checker.facts.globalNames.add(IrFunction.MAIN);
        List<IrField> fields = params.stream()
                .map(param -> new IrField(param.name(), TypeRef.ANY))
                .toList();
        checker.facts.functions.add(new Facts.Routine(
                IrFunction.header(IrFunction.MAIN, fields, TypeRef.named("Script")), scope.file, params, term));
    }
}
