package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.names.Crate;
import dev.concerto.compiler.check.names.Lazy;
import dev.concerto.compiler.check.names.NameResolver;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.GlobalOrigin;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.manifest.ManifestSettings;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.parser.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Creates a symbol for each item, loads module files, and queues each item for checking. */
public final class ItemDeclarer {
    private final CheckerContext checker;

    private final Deque<Runnable> imports = new ArrayDeque<>();
    private final Deque<Runnable> implementations = new ArrayDeque<>();
    private @Nullable Scope prelude;

    public ItemDeclarer(CheckerContext checker) {
        this.checker = checker;
    }

    /** The enum that a model's {@code on_tool_error} returns. It is declared when a program first names it. */
    public Symbol toolErrorAction() {
        if (prelude == null) {
            SourceFile file = new SourceFile(
                    "<built-in>", "pub enum " + StandardWords.TOOL_ERROR_ACTION + " { Retry(Int), ReportToLLM, Fail }");
            prelude = new Crate(file, _ -> null, ManifestSettings.NONE, GlobalOrigin.OWN, null).root.members;
            declare(prelude, Parser.parse(file, new ArrayList<>()).items());
        }
        return requireNonNull(prelude.items.get(StandardWords.TOOL_ERROR_ACTION));
    }

    void refuseStatements(Scope scope, Expr.Block block, String help) {
        if (block.isEmpty()) {
            return;
        }
        Range first = block.statements().isEmpty()
                ? requireNonNull(block.tail()).range()
                : block.statements().getFirst().range();
        checker.report.error(scope, first, "this statement stands outside any function", help);
    }

    /** Declares items and resolves their imports and {@code impl} blocks at once, so that code can refer to them. */
    public void declareNow(Scope scope, List<Item> items) {
        declare(scope, items);
        settle();
    }

    /** Resolves the imports and collects the {@code impl} blocks of everything declared so far. */
    void settle() {
        while (!imports.isEmpty() || !implementations.isEmpty()) {
            (imports.isEmpty() ? implementations : imports).remove().run();
        }
    }

    /** Modules are declared last, so that the items nearest the root get the unqualified IR names. */
    void declare(Scope scope, List<Item> items) {
        items.stream()
                .filter(item -> !(item instanceof Item.Module) && !isRestatement(item))
                .forEach(item -> declare(scope, item));
        items.stream()
                .filter(item -> item instanceof Item.Module || isRestatement(item))
                .forEach(item -> declare(scope, item));
    }

    private static boolean isRestatement(Item item) {
        return item instanceof Item.Struct struct && struct.fields() == null;
    }

    private void declare(Scope scope, Item item) {
        switch (item) {
            case Item.Function function -> {
                Symbol.Function symbol = add(
                        scope,
                        function.name(),
                        new Symbol.Function(function, scope, item.head().isPublic(), null, List.of()));
                checker.pending.add(() -> new FunctionChecker(checker).checkFree(symbol));
            }
            case Item.Struct struct when struct.fields() == null -> restate(scope, struct);
            case Item.Struct struct -> data(scope, struct.name(), item, struct.typeParams());
            case Item.Enum choice -> {
                Symbol.Data data = data(scope, choice.name(), item, choice.typeParams());
                choice.variants()
                        .forEach(variant ->
                                addOnce(scope, data.variants, variant.name(), new Symbol.Variant(data, variant)));
            }
            case Item.Trait trait ->
                checker.implementations.declareTrait(data(scope, trait.name(), item, trait.typeParams()), trait);
            case Item.Impl impl -> implementations.add(() -> checker.implementations.declare(scope, impl));
            case Item.Alias alias -> alias(scope, alias);
            case Item.Const constant -> {
                Symbol.Constant symbol = add(scope, constant.name(), new Symbol.Constant(constant, scope));
                checker.pending.add(() -> new FunctionChecker(checker).checkConstant(symbol));
            }
            case Item.Use use ->
                use.imports().forEach(one -> use(scope, one, item.head().isPublic()));
            case Item.Module module -> module(scope, module);
            case Item.Service service
            when service.kind() == Item.ObjectKind.CONNECT ->
                checker.pending.addFirst(() -> new ConnectionChecker(checker).declare(scope, service));
            case Item.Service service -> {
                Symbol.Service symbol = service(scope, service);
                checker.pending.add(() -> new ToolAndAgentChecker(checker, symbol).check());
            }
            case Item.Store store -> {
                Symbol.Shared symbol =
                        add(scope, store.name(), new Symbol.Shared(store.name().text(), item, scope));
                checker.pending.add(() -> new StoreChecker(checker).check(symbol, store));
            }
            case Item.Pipeline pipeline -> {
                Symbol.Shared symbol = add(
                        scope,
                        pipeline.name(),
                        new Symbol.Shared(pipeline.name().text(), item, scope));
                checker.pending.add(() -> new PipelineChecker(checker).check(symbol, pipeline));
            }
        }
    }

    public Symbol.Service service(Scope scope, Item.Service service) {
        Symbol.Service symbol = add(scope, service.name(), new Symbol.Service(service, scope));
        checker.implementations.declareOwn(symbol);
        implementations.add(() -> checker.implementations.declareTraits(symbol));
        return symbol;
    }

    private <S extends Symbol> S add(Scope scope, Name name, S symbol) {
        addOnce(scope, scope.items, name, symbol);
        boolean showsItsName = !(symbol instanceof Symbol.Function || symbol instanceof Symbol.Constant);
        boolean isFree = !checker.program.globalNames.contains(name.text());
        symbol.irName = claim(showsItsName && isFree ? name.text() : scope.qualified(name.text()));
        checker.program.origins.put(
                symbol.irName,
                new GlobalOrigin(
                        scope.crate.earlier,
                        scope.file.name() + ":" + name.range().start()));
        return symbol;
    }

    public <S> void addOnce(Scope scope, Map<String, ? super S> table, Name name, S value) {
        if (value instanceof Symbol symbol) {
            checker.indexRecorder.declared(scope, name, symbol);
        }
        if (table.putIfAbsent(name.text(), value) != null) {
            checker.report.error(scope, name.range(), "`" + name.text() + "` is declared twice", "rename one of them");
        }
    }

    /** Reserves a unique IR name, based on {@code wanted}. */
    public String claim(String wanted) {
        String name = wanted.equals(StandardWords.NONE) ? wanted + "$" : wanted;
        while (!checker.program.globalNames.add(name)) {
            name = wanted + "$" + checker.program.globalNames.size();
        }
        return name;
    }

    private Symbol.Data data(Scope scope, Name name, Item item, List<Item.TypeParam> parameters) {
        Scope inner = new Scope(scope);
        Symbol.Data data = add(
                scope,
                name,
                new Symbol.Data(
                        name.text(), inner, item, checker.types.declare(inner, parameters, implementations::add)));
        if (!data.isTrait()) {
            checker.types.name(inner, "Self", data.with(data.parameters));
        }
        checker.pending.add(() -> new DataTypeChecker(checker).check(data));
        return data;
    }

    private void restate(Scope scope, Item.Struct struct) {
        if (scope.items.get(struct.name().text()) instanceof Symbol.Data schema && schema.isSchema()) {
            schema.decorators.addAll(struct.head().decorators());
        } else {
            checker.report.unknown(
                    scope,
                    struct.name(),
                    "there is no schema `" + struct.name().text() + "` in this module to add decorators to",
                    scope.items::keySet);
        }
    }

    private void alias(Scope scope, Item.Alias alias) {
        Scope inner = new Scope(scope);
        List<Type.Parameter> parameters = checker.types.declare(inner, alias.typeParams(), implementations::add);
        Lazy<Type> type = new Lazy<>(() -> checker.types.resolve(inner, alias.type()), () -> {
            checker.report.error(
                    scope,
                    alias.name().range(),
                    "the alias `" + alias.name().text() + "` refers to itself",
                    "a recursive type needs a struct or an enum");
            return Type.ANY;
        });
        addOnce(
                scope,
                scope.items,
                alias.name(),
                new Symbol.TypeName(
                        alias.name().text(),
                        scope,
                        alias.head().isPublic(),
                        parameters,
                        type,
                        alias.head().doc()));
        checker.pending.add(type::get);
    }

    private void use(Scope scope, Item.Import syntax, boolean isPublic) {
        Scope.Import entry = new Scope.Import(
                syntax, isPublic, new Lazy<>(() -> checker.nameResolver.imported(scope, syntax), List::of));
        Name name = requireNonNullElse(syntax.alias(), syntax.path().last());
        (syntax.wildcard() ? scope.wildcards : scope.imports.computeIfAbsent(name.text(), _ -> new ArrayList<>()))
                .add(entry);
        imports.add(() -> {
            for (Symbol target : entry.targets().get()) {
                if (syntax.alias() != null) {
                    checker.indexRecorder.symbol(scope, name, target);
                }
                boolean isModule = NameResolver.isModule(target);
                Symbol winner =
                        syntax.wildcard() ? null : checker.nameResolver.member(scope, name.text(), isModule, scope);
                if (winner != null && !winner.irName.equals(target.irName)) {
                    checker.report.error(
                            scope,
                            name.range(),
                            "`" + name.text() + "` already names " + winner.kind() + " here",
                            "import it under another name with `as`");
                }
            }
        });
    }

    private void module(Scope scope, Item.Module module) {
        String name = module.name().text();
        List<Item> items = module.items();
        if (items != null) {
            Scope members = new Scope(scope.file, scope, scope.module, below(scope, name));
            addOnce(
                    scope,
                    scope.modules,
                    module.name(),
                    new Symbol.Module(name, scope, module.head().isPublic(), members));
            declare(members, items);
        } else if (scope.modules.containsKey(name)) {
            checker.report.error(scope, module.name().range(), "the module `" + name + "` is declared twice");
        } else if (scope.crate.isRootFile(scope, name)
                || load(scope.module, name, module.head().isPublic()) == null) {
            String path = String.join("/", below(scope, name));
            checker.report.error(
                    scope,
                    module.name().range(),
                    "there is no file for the module `" + name + "`",
                    "create " + path + ".conc or " + path + "/mod.conc");
            scope.modules.put(name, new Symbol.Builtin(NameResolver.MISSING));
        } else {
            checker.indexRecorder.symbol(scope, module.name(), requireNonNull(scope.module.modules.get(name)));
        }
    }

    private static List<String> below(Scope scope, String name) {
        return Stream.concat(scope.path.stream(), Stream.of(name)).toList();
    }

    private static @Nullable SyntaxTree file(Crate crate, List<String> path) {
        SyntaxTree tree = crate.files.apply(String.join("/", path) + ".conc");
        return tree != null ? tree : crate.files.apply(String.join("/", path) + "/mod.conc");
    }

    /** Loads the module's file; null if it has none. */
    public Symbol.@Nullable Module load(Scope parent, String name, boolean isPublic) {
        SyntaxTree tree = file(parent.crate, below(parent, name));
        if (tree == null) {
            return null;
        }
        Symbol.Module module = attach(parent, name, isPublic, tree.file());
        declare(module.members, tree.items());
        refuseStatements(module.members, tree.statements(), "a module holds only declarations");
        return module;
    }

    /**
     * A folder without a {@code mod.conc} also counts as a module, if the rest of the import path names a file in it.
     */
    public Symbol.@Nullable Module loadFolder(Scope parent, String name, List<Name> rest) {
        List<String> path = new ArrayList<>(below(parent, name));
        for (Name segment : rest) {
            path.add(segment.text());
            if (file(parent.crate, path) != null) {
                return attach(parent, name, true, parent.file);
            }
        }
        return null;
    }

    private static Symbol.Module attach(Scope parent, String name, boolean isPublic, SourceFile file) {
        Symbol.Module module =
                new Symbol.Module(name, parent, isPublic, new Scope(file, null, parent, below(parent, name)));
        parent.modules.put(name, module);
        return module;
    }
}
