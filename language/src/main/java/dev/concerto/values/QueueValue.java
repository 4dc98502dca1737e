package dev.concerto.values;

public final class QueueValue extends CollectionValue {
    private static final int COMPACT_FROM = 32;

    private ArrayValue items = new ArrayValue();
    private int front;

    /** It takes over the array. */
    public static QueueValue of(ArrayValue items) {
        QueueValue queue = new QueueValue();
        queue.items = items;
        return queue;
    }

    public void enqueue(Object value) {
        items.push(value);
    }

    public OptionValue peek(StorageProfile profile) {
        return items.find(front, profile);
    }

    public OptionValue dequeue(StorageProfile profile) {
        OptionValue first = peek(profile);
        if (first.isSome() && ++front > COMPACT_FROM && front > size()) {
            items = elements();
            front = 0;
        }
        return first;
    }

    @Override
    public int size() {
        return items.size() - front;
    }

    @Override
    public ArrayValue elements() {
        return items.slice(front, items.size());
    }

    @Override
    public QueueValue copy() {
        QueueValue copy = new QueueValue();
        copy.items = isShared() ? items.copy() : items.slice(0, items.size());
        copy.front = front;
        return copy;
    }

    @Override
    public String typeName() {
        return "Queue";
    }
}
