package dev.concerto.compiler.check.declarations;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.text.TypeRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a pipeline's stages, and that each stage's result type fits the next stage's parameter. */
public record PipelineChecker(CheckerContext checker) {

    public Type typeOf(Scope scope, Item.Pipeline pipeline) {
        Item.Param input = pipeline.input();
        Type takes = input != null
                ? checker.types.resolve(scope, input.type())
                : pipeline.stages().isEmpty()
                        ? Type.ANY
                        : inputOf(scope, pipeline.stages().getFirst());
        Type gives = pipeline.output() != null
                ? unwrapped(checker.types.resolve(scope, pipeline.output()))
                : pipeline.stages().isEmpty()
                        ? takes
                        : outputOf(scope, pipeline.stages().getLast());
        return Type.of("Pipeline", takes, gives);
    }

    private Type inputOf(Scope scope, Item.Function stage) {
        return stage.params().isEmpty()
                ? Type.ANY
                : checker.types.resolve(scope, stage.params().getFirst().type());
    }

    private Type outputOf(Scope scope, Item.Function stage) {
        return unwrapped(checker.types.resolveOr(scope, stage.result(), Type.ANY));
    }

    private static Type unwrapped(Type type) {
        return type.is("Result") ? type.part(0) : type;
    }

    void check(Symbol.Shared symbol, Item.Pipeline pipeline) {
        Scope scope = symbol.scope();
        String name = "pipeline `" + symbol.name() + "`";
        DecoratorChecker.allow(checker, scope, pipeline.head().decorators(), "a pipeline");
        Type contract = checker.signatures.of(symbol);
        Map<String, CheckedProgram.Stage> stages = new LinkedHashMap<>();
        Item.Function before = null;
        for (Item.Function stage : pipeline.stages()) {
            Type given = before == null ? contract.part(0) : outputOf(scope, before);
            Type taken = inputOf(scope, stage);
            if (!flows(given, taken)) {
                String source = before == null
                        ? " input type mismatch: it takes "
                        : " stage type mismatch: `" + before.name().text() + "` returns ";
                checker.report.error(
                        scope,
                        stage.params().getFirst().type().range(),
                        name + source + given.shown() + ", but `" + stage.name().text() + "` expects " + taken.shown(),
                        "align the two types, or put a stage between them that converts");
            }
            if (stage.result() == null) {
                checker.report.error(
                        scope,
                        stage.name().range(),
                        "stage `" + stage.name().text() + "` in " + name + " must have a return type",
                        "add `-> Type`");
            } else {
                checker.declarer.addOnce(scope, stages, stage.name(), stage(symbol, stage));
            }
            before = stage;
        }
        if (before != null && before.result() != null && !flows(outputOf(scope, before), contract.part(1))) {
            checker.report.error(
                    scope,
                    before.result().range(),
                    name + " output type mismatch: it declares "
                            + contract.part(1).shown() + ", but `"
                            + before.name().text() + "` returns "
                            + outputOf(scope, before).shown());
        }
        checker.program.pipelines.add(new CheckedProgram.Pipeline(symbol.irName, List.copyOf(stages.values())));
    }

    private boolean flows(Type given, Type taken) {
        return checker.unifier.fits(given, taken)
                || (given.is("Int") && taken.is("Float"))
                || ((given.is("Array") || given.is("Map"))
                        && given.is(taken.builtin())
                        && flows(given.part(0), taken.part(0))
                        && flows(given.part(1), taken.part(1)));
    }

    private CheckedProgram.Stage stage(Symbol.Shared pipeline, Item.Function stage) {
        Scope scope = pipeline.scope();
        DecoratorChecker.allow(checker, scope, stage.head().decorators(), "a stage", "retry", "timeout");
        if (stage.params().size() > 1 || stage.self() != Item.Self.NONE) {
            checker.report.error(
                    scope,
                    stage.name().range(),
                    "a stage takes one parameter, the output of the stage before",
                    "pass a tuple or a struct");
        }
        Symbol.Function function = new Symbol.Function(stage, scope, false, null, List.of());
        checker.indexRecorder.declared(scope, stage.name(), function);
        function.irName = pipeline.irName + "::" + function.name();
        CheckedProgram.Routine routine = new FunctionChecker(checker).check(function, pipeline.irName);
        if (stage.params().isEmpty()) {
            IrFunction header = IrFunction.header(
                            "",
                            List.of(new IrField("input", TypeRef.named("Option", TypeRef.ANY))),
                            routine.header().returnType())
                    .named(pipeline.irName, function.name());
            routine = new CheckedProgram.Routine(
                    header, routine.file(), List.of(LocalVariable.temporary("input")), routine.body());
        }
        return new CheckedProgram.Stage(
                routine, DecoratorChecker.lower(checker, scope, stage.head().decorators()));
    }
}
