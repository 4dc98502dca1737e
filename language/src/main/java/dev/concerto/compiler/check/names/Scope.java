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

/** The items that a module, a block or a generic declaration brings into view. Modules have names of their own. */
public final class Scope {
    /** A {@code use}. It may name both a module and an item. */
    public record Import(Item.Import syntax, boolean isPublic, Lazy<List<Symbol>> targets) {}

    public final SourceFile file;

    /** Where names that are not found here are looked for. A file has none. */
    final @Nullable Scope outer;

    /** The module around a module. */
    final @Nullable Scope parent;

    /** The names of the modules from the root down to this one. */
    public final List<String> path;

    public final Scope module;
    public final Crate crate;
    public final Map<String, Symbol> items = new LinkedHashMap<>();
    public final Map<String, Symbol> modules = new LinkedHashMap<>();
    public final Map<String, List<Import>> imports = new LinkedHashMap<>();
    public final List<Import> wildcards = new ArrayList<>();

    /** A root file. */
    Scope(SourceFile file, @Nullable Scope outer, Crate crate) {
        this.file = file;
        this.outer = outer;
        this.parent = null;
        this.path = List.of();
        this.module = this;
        this.crate = crate;
    }

    /** A module below it. */
    public Scope(SourceFile file, @Nullable Scope outer, Scope parent, List<String> path) {
        this.crate = parent.crate;
        this.file = file;
        this.outer = outer;
        this.parent = parent;
        this.path = path;
        this.module = this;
    }

    /** A block, or the inside of a declaration. */
    public Scope(Scope outer) {
        this(outer.file, outer);
    }

    /** A text of its own that runs inside {@code outer}. */
    public Scope(SourceFile file, Scope outer) {
        this.file = file;
        this.crate = outer.crate;
        this.outer = outer;
        this.parent = outer.parent;
        this.path = outer.path;
        this.module = outer.module;
    }

    /** Whether it may use what is private to {@code owner}: it lies in that module, or below it. */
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
