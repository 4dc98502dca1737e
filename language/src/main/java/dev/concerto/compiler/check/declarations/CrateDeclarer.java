package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.context.EarlierEvaluation;
import dev.concerto.compiler.check.context.EvaluationScope;
import dev.concerto.compiler.check.names.Crate;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.ir.IrFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares the current source, then the earlier evaluations from newest to oldest, so that on a clash the newest
 * declaration keeps its IR name.
 */
public record CrateDeclarer(CheckerContext checker, EvaluationScope evaluationScope) {
    public void declare(SyntaxTree tree, Function<String, @Nullable SyntaxTree> modules, ManifestSettings settings) {
        checker.program.connections.putAll(settings.connections());
        List<Crate> crates = earlierCrates();
        Crate own = new Crate(
                tree.file(),
                modules,
                settings,
                GlobalOrigin.OWN,
                crates.isEmpty() ? null : crates.getLast().root.members);
        ItemDeclarer declarer = checker.declarer;
        declarer.declare(own.root.members, tree.items());
        if (!crates.isEmpty()) {
            // An earlier `main` must not become this evaluation's entry point.
            checker.program.globalNames.add(IrFunction.MAIN);
        }
        crates.reversed().forEach(this::declareEarlier);
        declarer.settle();
        checkStatements(own.root.members, tree.statements(), crates);
    }

    private List<Crate> earlierCrates() {
        List<Crate> crates = new ArrayList<>();
        for (EarlierEvaluation earlier : evaluationScope.earlier()) {
            Scope outer = crates.isEmpty() ? null : crates.getLast().root.members;
            crates.add(
                    earlier instanceof EarlierEvaluation.Parsed parsed
                            ? new Crate(
                                    parsed.root().file(),
                                    parsed.modules()::get,
                                    parsed.settings(),
                                    crates.size(),
                                    outer)
                            : new Crate(
                                    new SourceFile("", ""), _ -> null, ManifestSettings.NONE, crates.size(), outer));
        }
        return crates;
    }

    private void declareEarlier(Crate crate) {
        Scope scope = crate.root.members;
        switch (evaluationScope.earlier().get(crate.earlier)) {
            case EarlierEvaluation.Parsed parsed -> {
                parsed.settings().connections().forEach(checker.program.connections::putIfAbsent);
                parsed.modules().values().forEach(tree -> checker.program.earlierFiles.put(tree.file(), crate.earlier));
                checker.declarer.declare(scope, parsed.root().items());
            }
            case EarlierEvaluation.Untyped(Set<String> names) ->
                names.forEach(name -> {
                    Symbol symbol = new Symbol.Untyped(name, scope);
                    symbol.irName = checker.declarer.claim(name);
                    scope.items.put(name, symbol);
                    checker.program.origins.put(symbol.irName, new GlobalOrigin(crate.earlier, name));
                    new FunctionChecker(checker).addInitializer(symbol.irName, scope, Terms.NIL);
                });
        }
    }

    private void checkStatements(Scope scope, Expr.Block statements, List<Crate> crates) {
        EvaluationScope.Pause pause = evaluationScope.pause();
        if (pause != null) {
            Scope module = moduleOf(pause.file(), crates.getLast().root.members);
            Scope inside = new Scope(scope.file, requireNonNullElse(module, scope));
            inside.items.putAll(scope.items);
            checker.pending.add(() -> new ScriptChecker(checker).checkAtPause(inside, statements, pause.variables()));
        } else if (scope.items.containsKey(IrFunction.MAIN)) {
            checker.declarer.refuseStatements(scope, statements, "move it into `main`");
        } else if (!statements.isEmpty()) {
            checker.pending.add(() -> new ScriptChecker(checker).check(scope, statements));
        }
    }

    private static @Nullable Scope moduleOf(String file, Scope below) {
        if (below.file.name().equals(file)) {
            return below;
        }
        return below.modules.values().stream()
                .map(symbol -> symbol instanceof Symbol.Module module ? moduleOf(file, module.members) : null)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
