package dev.concerto.compiler.check.names;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a module, a block or a generic declaration declares. Modules have a separate namespace. */
public final class Scope {
    /** A {@code use}. It may name both a module and an item. */
    public record Import(Item.Import syntax, boolean isPublic, Lazy<List<Symbol>> targets) {}

    public final SourceFile file;

    /** The enclosing lexical scope, which is searched next. A file has none. */
    final @Nullable Scope outer;

    /** The parent module, if this is a module. */
    final @Nullable Scope parent;

    /** The names of the modules from the root down to this one. */
    public final List<String> path;

    public final Scope module;
    public final Crate crate;
    public final Map<String, Symbol> items = new LinkedHashMap<>();
    public final Map<String, Symbol> modules = new LinkedHashMap<>();
    public final Map<String, List<Import>> imports = new LinkedHashMap<>();
    public final List<Import> wildcards = new ArrayList<>();

    /** The scope of a root file. */
    Scope(SourceFile file, @Nullable Scope outer, Crate crate) {
        this.file = file;
        this.outer = outer;
        this.parent = null;
        this.path = List.of();
        this.module = this;
        this.crate = crate;
    }

    /** The scope of a submodule. */
    public Scope(SourceFile file, @Nullable Scope outer, Scope parent, List<String> path) {
        this.crate = parent.crate;
        this.file = file;
        this.outer = outer;
        this.parent = parent;
        this.path = path;
        this.module = this;
    }

    /** The scope of a block or a declaration. */
    public Scope(Scope outer) {
        this(outer.file, outer);
    }

    /** The scope of separate source, such as a debugger's expression, that is evaluated inside {@code outer}. */
    public Scope(SourceFile file, Scope outer) {
        this.file = file;
        this.crate = outer.crate;
        this.outer = outer;
        this.parent = outer.parent;
        this.path = outer.path;
        this.module = outer.module;
    }

    /** Whether this scope is in the module of {@code owner} or a submodule of it, and so may use its private items. */
    public boolean isInside(Scope owner) {
        return path.size() >= owner.path.size()
                && path.subList(0, owner.path.size()).equals(owner.path);
    }

    public String qualified(String name) {
        return path.isEmpty() ? name : String.join("::", path) + "::" + name;
    }

    public String moduleName() {
        return path.isEmpty() ? "main" : String.join("::", path);
    }

    Set<String> namesInView() {
        Set<String> names = outer == null ? new HashSet<>() : outer.namesInView();
        names.addAll(items.keySet());
        names.addAll(modules.keySet());
        names.addAll(imports.keySet());
        return names;
    }
}
