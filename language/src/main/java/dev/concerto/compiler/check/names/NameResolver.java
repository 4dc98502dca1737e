package dev.concerto.compiler.check.names;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.library.Library;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves names and paths to symbols. */
public final class NameResolver {
    /** The placeholder for an import or a module that failed to resolve, so that its uses cause no further errors. */
    public static final String MISSING = "$missing";

    private final CheckerContext checker;
    private final Set<Scope> searching = new HashSet<>();

    public NameResolver(CheckerContext checker) {
        this.checker = checker;
    }

    public static boolean isModule(Symbol symbol) {
        return symbol instanceof Symbol.Module
                || (symbol instanceof Symbol.Builtin && symbol.kind().equals("a module"));
    }

    private static boolean isMissing(Symbol symbol) {
        return symbol.name().equals(MISSING);
    }

    /** Resolves a single name; null if it is not in scope. */
    public @Nullable Symbol lookUp(Scope from, String name, boolean module) {
        Symbol yielding = null;
        for (Scope scope = from; scope != null; scope = scope.outer) {
            Symbol found = member(scope, name, module, from);
            if (found != null && (!yields(found) || scope.imports.containsKey(name))) {
                return found;
            }
            yielding = yielding == null ? found : yielding;
        }
        if (yielding != null) {
            return yielding;
        }
        if (module) {
            return name.equals("std") ? new Symbol.Builtin(name) : from.crate.root.members.modules.get(name);
        }
        if (name.equals(StandardWords.TOOL_ERROR_ACTION)) {
            return checker.declarer.toolErrorAction();
        }
        boolean builtin = Library.STANDARD.function(name) != null
                || name.equals(StandardWords.NONE)
                || StandardWords.isType(name)
                || StandardWords.TRAITS.contains(name)
                || StandardWords.isTool(name);
        return builtin ? new Symbol.Builtin(name) : null;
    }

    /** Looks up an item of {@code scope}, or one of its imports that is visible to {@code from}. */
    public @Nullable Symbol member(Scope scope, String name, boolean module, Scope from) {
        Symbol own = (module ? scope.modules : scope.items).get(name);
        if (own != null) {
            return own;
        }
        for (Scope.Import entry : scope.imports.getOrDefault(name, List.of())) {
            for (Symbol target :
                    entry.isPublic() || from.isInside(scope) ? entry.targets().get() : List.<Symbol>of()) {
                if (isMissing(target) || isModule(target) == module) {
                    return target;
                }
            }
        }
        return scope.wildcards.isEmpty() || !searching.add(scope) ? null : throughWildcards(scope, name, module, from);
    }

    private @Nullable Symbol throughWildcards(Scope scope, String name, boolean module, Scope from) {
        try {
            Symbol yielding = null;
            for (Scope.Import entry : scope.wildcards) {
                for (Symbol source : entry.isPublic() || from.isInside(scope)
                        ? entry.targets().get()
                        : List.<Symbol>of()) {
                    Symbol found = inside(source, name, module, scope);
                    if (found != null && yields(found)) {
                        yielding = found;
                    } else if (found != null && isVisible(found, scope)) {
                        return found;
                    }
                }
            }
            return yielding;
        } finally {
            searching.remove(scope);
        }
    }

    private static boolean yields(Symbol symbol) {
        return symbol instanceof Symbol.Builtin && StandardWords.YIELDING_FUNCTIONS.contains(symbol.name());
    }

    public static boolean isVisible(Symbol symbol, Scope from) {
        return symbol.isPublic || symbol.home == null || from.isInside(symbol.home);
    }

    private @Nullable Symbol inside(Symbol container, String name, boolean module, Scope from) {
        return switch (container) {
            case Symbol.Module inner -> member(inner.members, name, module, from);
            case Symbol.Builtin builtin when isMissing(builtin) -> builtin;
            case Symbol.Builtin builtin when isModule(builtin) || module -> inLibrary(builtin.name(), name, module);
            case Symbol.Builtin type -> {
                Symbol added = checker.implementations.find(Type.of(type.name()), name);
                yield added != null ? added : inLibrary(type.name(), name, false);
            }
            case Symbol.Data data when data.variants.containsKey(name) -> module ? null : data.variants.get(name);
            case Symbol.Data data -> module ? null : checker.implementations.find(data.fresh(), name);
            case Symbol.Service service -> module ? null : checker.implementations.find(service.type(), name);
            case Symbol.TypeName alias
            when alias.type.get() instanceof Type.Named named ->
                inside(requireNonNullElse(named.symbol(), new Symbol.Builtin(named.name())), name, module, from);
            default -> null;
        };
    }

    private @Nullable Symbol inLibrary(String container, String name, boolean module) {
        String path = container + "::" + name;
        if (module) {
            return StandardWords.MODULES.contains(path) ? new Symbol.Builtin(path) : null;
        }
        boolean known = switch (container) {
            case "std::collections" -> StandardWords.COLLECTIONS.contains(name);
            case "std::tools" -> StandardWords.isTool(name);
            case "std::http" -> name.equals("HttpResponse") || name.equals("HttpError");
            case "Option" -> name.equals("Some") || name.equals(StandardWords.NONE);
            case "Result" -> name.equals("Ok") || name.equals("Err");
            default -> false;
        };
        return known
                ? new Symbol.Builtin(name)
                : Library.STANDARD.function(path) != null ? new Symbol.Builtin(path) : null;
    }

    /**
     * Resolves a path, or reports an error and returns null. {@code noun} is the kind of item expected, for the
     * message.
     */
    public @Nullable Symbol resolve(Scope from, NamePath path, String noun, Supplier<Collection<String>> alsoInView) {
        List<Symbol> found = walk(from, path, false, noun, alsoInView);
        return found.isEmpty() || isMissing(found.getFirst()) ? null : found.getFirst();
    }

    public @Nullable Symbol resolve(Scope from, NamePath path, String noun) {
        return resolve(from, path, noun, List::of);
    }

    /** Resolves an import, and loads the module files that it names. */
    public List<Symbol> imported(Scope from, Item.Import syntax) {
        List<Symbol> found = walk(from, syntax.path(), true, "module", List::of);
        return found.isEmpty()
                ? List.of(new Symbol.Builtin(MISSING))
                : syntax.wildcard() ? List.of(found.getLast()) : found;
    }

    /**
     * Resolves a path segment by segment. The last may name an item, a module or both, which are returned in that
     * order.
     */
    private List<Symbol> walk(
            Scope from, NamePath path, boolean importing, String noun, Supplier<Collection<String>> alsoInView) {
        List<Name> segments = path.segments();
        Symbol container = null;
        List<Symbol> found = List.of();
        for (int i = 0; i < segments.size(); i++) {
            Name name = segments.get(i);
            List<Name> rest = segments.subList(i + 1, segments.size());
            if (container instanceof Symbol.Data
                    && rest.size() == 1
                    && lookUp(from, name.text(), false) instanceof Symbol.Data trait
                    && trait.isTrait()) {
                checker.indexRecorder.symbol(from, name, trait);
                continue;
            }
            Symbol before = container;
            checker.indexRecorder.offer(name, offers -> offers.segments(from, before, noun));
            found = step(from, container, name, rest, importing);
            if (found.isEmpty()) {
                new UnknownNameReporter(checker)
                        .report(
                                from,
                                container,
                                name,
                                rest.isEmpty() ? noun : importing ? "module" : "module or type",
                                alsoInView);
                return found;
            }
            container = rest.isEmpty() ? found.getFirst() : found.getLast();
            checker.indexRecorder.symbol(from, name, container);
            if (!isVisible(container, from)) {
                checker.report.error(
                        from,
                        name.range(),
                        "`" + name.text() + "` is private to the module `"
                                + container.scope().moduleName() + "`",
                        "declare it with `pub`");
                return List.of();
            }
        }
        checker.cycles.noteUse(from, path, requireNonNull(container));
        return found;
    }

    private List<Symbol> step(Scope from, @Nullable Symbol container, Name name, List<Name> rest, boolean importing) {
        Symbol relative = !rest.isEmpty() || importing
                ? relative(
                        container instanceof Symbol.Module module ? module.members : from,
                        name.text(),
                        container == null)
                : null;
        if (relative != null) {
            return List.of(relative);
        }
        Symbol item =
                container == null ? lookUp(from, name.text(), false) : inside(container, name.text(), false, from);
        Symbol module =
                container == null ? lookUp(from, name.text(), true) : inside(container, name.text(), true, from);
        boolean wantsModule = item == null
                || (!rest.isEmpty() && (item instanceof Symbol.Function || item instanceof Symbol.Builtin));
        if (module == null && wantsModule && importing) {
            module = container instanceof Symbol.Module parent
                    ? load(parent.members, name, rest)
                    : container == null ? loadFirst(from, name, rest) : null;
        }
        if (item == null) {
            return module == null ? List.of() : List.of(module);
        }
        return module == null || module.equals(item) ? List.of(item) : List.of(item, module);
    }

    /** The item and the module with this name, in {@code container} or, without one, in scope. */
    public List<Symbol> named(Scope from, @Nullable Symbol container, String name) {
        return step(from, container, new Name(name, new Range(0, 0)), List.of(), false).stream()
                .filter(symbol -> !isMissing(symbol))
                .toList();
    }

    private @Nullable Symbol relative(Scope from, String word, boolean first) {
        Scope target = switch (word) {
            case "crate" -> first ? from.crate.root.members : null;
            case "self" -> first ? from.module : null;
            case "super" -> from.parent;
            default -> null;
        };
        return target == null ? null : new Symbol.Module(word, null, true, target);
    }

    private @Nullable Symbol loadFirst(Scope from, Name name, List<Name> rest) {
        Symbol beside = load(from.module, name, rest);
        return beside != null ? beside : load(from.crate.root.members, name, rest);
    }

    private @Nullable Symbol load(Scope parent, Name name, List<Name> rest) {
        if (parent.crate.isRootFile(parent, name.text())) {
            return parent.crate.root;
        }
        Symbol file = checker.declarer.load(parent, name.text(), true);
        return file != null ? file : checker.declarer.loadFolder(parent, name.text(), rest);
    }
}
