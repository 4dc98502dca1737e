package dev.concerto.values;

/** Something that a program declares and shares by name: a model, a tool, a store, a pipeline. It is never copied. */
public abstract class Declared extends Value {
    private final String keyword;
    private final String libraryType;
    private final String name;

    protected Declared(String keyword, String libraryType, String name) {
        this.keyword = keyword;
        this.libraryType = libraryType;
        this.name = name;
    }

    /** The same String object in every context of one program, so inline caches may compare it by identity. */
    public final String name() {
        return name;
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
