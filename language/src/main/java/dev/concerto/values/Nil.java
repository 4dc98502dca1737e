package dev.concerto.values;

public final class Nil extends Value {
    public static final Nil VALUE = new Nil();

    private Nil() {}

    @Override
    public String typeName() {
        return "Nil";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append("nil");
    }
}
