package dev.concerto.values;

public final class StackValue extends CollectionValue {
    private final ArrayValue items;

    public StackValue(ArrayValue items) {
        this.items = items;
    }

    public void push(Object value) {
        items.push(value);
    }

    public OptionValue pop(StorageProfile profile) {
        return items.pop(profile);
    }

    public OptionValue peek(StorageProfile profile) {
        return items.find(items.size() - 1L, profile);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public ArrayValue elements() {
        return items.slice(0, items.size());
    }

    @Override
    public StackValue copy() {
        return new StackValue(isShared() ? items.copy() : elements());
    }

    @Override
    public String typeName() {
        return "Stack";
    }
}
