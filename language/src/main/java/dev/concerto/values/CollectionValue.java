package dev.concerto.values;

/** A Set, a Queue or a Stack. */
public abstract sealed class CollectionValue extends CopyOnWrite permits SetValue, QueueValue, StackValue {
    public abstract int size();

    /** A new array of its elements, in order. */
    public abstract ArrayValue elements();

    @Override
    protected final void display(StringBuilder out) {
        elements().display(out.append(typeName()).append(" {elements: "));
        out.append('}');
    }
}
