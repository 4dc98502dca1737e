package dev.concerto.nodes.calls;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.access.AssignablePlace;
import dev.concerto.nodes.variables.ReceiverBox;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** CALL_METHOD, with a polymorphic inline cache on the receiver's type. */
public final class CallMethodNode extends ExpressionNode {
    private final BiFunction<Object, Node, ResolvedMethod> lookUp;

    /** Either this or {@code place} is set. A place is used when a method of this name may mutate its receiver. */
    @Child
    private @Nullable ExpressionNode receiver;

    @Child
    private @Nullable AssignablePlace place;

    @Children
    private final ExpressionNode[] arguments;

    @Children
    private Target[] targets = {};

    public CallMethodNode(
            BiFunction<Object, Node, ResolvedMethod> lookUp,
            @Nullable ExpressionNode receiver,
            @Nullable AssignablePlace place,
            ExpressionNode[] arguments) {
        this.lookUp = lookUp;
        this.receiver = receiver;
        this.place = place;
        this.arguments = arguments;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return callOn(frame, receiver == null ? null : receiver.execute(frame));
    }

    /** If {@code self} is null, the receiver is read from the place after the arguments have been evaluated. */
    @ExplodeLoop
    public Object callOn(VirtualFrame frame, @Nullable Object self) {
        Object[] values = evaluate(frame, arguments, 1);
        values[0] = self != null ? self : requireNonNull(place).read(frame);
        for (Target target : targets) {
            if (target.accepts(values[0])) {
                return target.call(frame, place, values);
            }
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return addTarget(values[0]).call(frame, place, values);
    }

    private Target addTarget(Object self) {
        Target target = insert(new Target(self, lookUp.apply(self, this), arguments.length));
        Target[] more = Arrays.copyOf(targets, targets.length + 1);
        more[more.length - 1] = target;
        targets = more;
        if (more.length > 1) {
            reportPolymorphicSpecialize();
        }
        return target;
    }

    private static final class Target extends Node {
        private final Class<?> type;
        private final @Nullable Shape shape;
        private final @Nullable String declaredName;
        private final boolean takesReceiver;
        private final boolean mutates;
        private final boolean builtin;
        private final int argumentCount;

        @Child
        private Callee callee;

        Target(Object self, ResolvedMethod method, int argumentCount) {
            type = self.getClass();
            shape = self instanceof StructValue struct ? struct.shape() : null;
            declaredName = self instanceof DeclaredObject object && object.hasOwnMethods() ? object.name() : null;
            callee = method.callee();
            takesReceiver = method.takesReceiver();
            mutates = method.mutates();
            builtin = method.builtin();
            this.argumentCount = argumentCount;
        }

        @SuppressWarnings({"ReferenceEquality", "StringEquality"})
        boolean accepts(Object self) {
            if (shape != null) {
                return self instanceof StructValue struct && struct.shape() == shape;
            }
            return CompilerDirectives.isExact(self, type)
                    && (declaredName == null || ((DeclaredObject) self).name() == declaredName);
        }

        Object call(VirtualFrame frame, @Nullable AssignablePlace place, Object[] values) {
            if (!takesReceiver) {
                Object[] rest = new Object[argumentCount];
                System.arraycopy(values, 1, rest, 0, argumentCount);
                return callee.call(rest);
            }
            if (!mutates) {
                values[0] = CompilerDirectives.castExact(values[0], type);
                return callee.call(values);
            }
            if (builtin) {
                values[0] = place != null ? place.own(frame) : copyOf(values[0]);
                return callee.call(values);
            }
            return place == null ? callee.call(values) : callAndWriteBack(frame, place, values);
        }

        @TruffleBoundary
        private static Object copyOf(Object temporary) {
            return ((CopyOnWrite) CopyOnWrite.share(temporary)).copy();
        }

        @SuppressWarnings("ReferenceEquality")
        private Object callAndWriteBack(VirtualFrame frame, AssignablePlace place, Object[] values) {
            Object owned = place.own(frame);
            ReceiverBox self = new ReceiverBox(owned);
            values[0] = self;
            try {
                return callee.call(values);
            } finally {
                if (self.get() != owned) {
                    place.write(frame, self.get());
                }
            }
        }
    }
}
