package dev.concerto.values;

import java.util.Set;

/** Something that a program declares and shares by name: a model, a tool, a store, a pipeline. It is never copied. */
public abstract class DeclaredObject extends Value {
    private final String keyword;
    private final String libraryType;
    private final String name;
    private final boolean hasOwnMethods;

    protected DeclaredObject(String keyword, String libraryType, String name) {
        this.keyword = keyword;
        this.libraryType = libraryType;
        this.name = name;
        this.hasOwnMethods = Set.of("model", "agent", "tool", "mcp").contains(keyword);
    }

    /** The same String object in every context of one program, so inline caches may compare it by identity. */
    public final String name() {
        return name;
    }

    /** Whether the program can give it methods, under its own name. */
    public final boolean hasOwnMethods() {
        return hasOwnMethods;
    }

    @Override
    public final String libraryType() {
        return libraryType;
    }

    @Override
    public String typeName() {
        return libraryType + "Ref";
    }

    @Override
    protected final void display(StringBuilder out) {
        out.append('<').append(keyword).append(' ').append(name).append('>');
    }
}
