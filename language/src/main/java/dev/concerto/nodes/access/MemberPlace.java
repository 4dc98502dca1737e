package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Nil;

/** A field or an element of another place. */
public abstract class MemberPlace extends AssignablePlace {
    @Child
    private AssignablePlace container;

    @Child
    private UnshareNode owner = UnshareNodeGen.create();

    private final CountingConditionProfile borrows = CountingConditionProfile.create();
    private final CountingConditionProfile wasCopied = CountingConditionProfile.create();

    private MemberPlace(AssignablePlace container) {
        this.container = container;
    }

    /** {@code key} is evaluated at each use. */
    public static MemberPlace element(AssignablePlace container, ExpressionNode key) {
        return new Element(container, key);
    }

    public static MemberPlace field(AssignablePlace container, String name) {
        return new Field(container, name);
    }

    abstract Object key(VirtualFrame frame);

    abstract Object get(Object from, Object key);

    abstract void put(Object into, Object key, Object value);

    @Override
    public final Object read(VirtualFrame frame) {
        return get(container.read(frame), key(frame));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public final Object own(VirtualFrame frame) {
        Object parent = container.own(frame);
        if (parent instanceof ArrayValue array && borrows.profile(array.borrowsStorage())) {
            array.ownStorage();
        }
        Object key = key(frame);
        Object value = get(parent, key);
        Object owned = owner.execute(value);
        if (wasCopied.profile(owned != value)) {
            put(parent, key, owned);
        }
        return owned;
    }

    @Override
    public final void write(VirtualFrame frame, Object value) {
        put(container.own(frame), key(frame), value);
    }

    /** An assignment: the key is evaluated, then the value, and only then is the container touched. */
    final void assign(VirtualFrame frame, ExpressionNode value) {
        Object key = key(frame);
        Object assigned = CopyOnWrite.share(value.execute(frame));
        put(container.own(frame), key, assigned);
    }

    private static final class Field extends MemberPlace {
        @Child
        private FieldGetNode getter;

        @Child
        private FieldPutNode putter;

        Field(AssignablePlace container, String name) {
            super(container);
            getter = FieldGetNodeGen.create(name, true, null);
            putter = FieldPutNodeGen.create(name);
        }

        @Override
        Object key(VirtualFrame frame) {
            return Nil.VALUE;
        }

        @Override
        Object get(Object from, Object key) {
            return getter.executeOn(from);
        }

        @Override
        void put(Object into, Object key, Object value) {
            putter.execute(into, value);
        }
    }

    private static final class Element extends MemberPlace {
        @Child
        private ExpressionNode index;

        @Child
        private IndexGetNode getter = IndexGetNodeGen.create(null, null);

        @Child
        private IndexPutNode putter = IndexPutNodeGen.create();

        Element(AssignablePlace container, ExpressionNode index) {
            super(container);
            this.index = index;
        }

        @Override
        Object key(VirtualFrame frame) {
            return index.execute(frame);
        }

        @Override
        Object get(Object from, Object key) {
            return getter.executeOn(from, key);
        }

        @Override
        void put(Object into, Object key, Object value) {
            putter.execute(into, key, value);
        }
    }
}
