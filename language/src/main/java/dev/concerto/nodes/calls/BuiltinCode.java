package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.BuildStructNode;
import dev.concerto.nodes.variables.ReadArgumentNode;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.calls.Builtin;
import dev.concerto.text.Numbers;
import dev.concerto.values.CallableCode;
import dev.concerto.values.Panic;
import dev.concerto.values.Shape;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A built-in or a variant's constructor as a value that can be passed around. */
public final class BuiltinCode extends CallableCode {
    private final TruffleLanguage<?> language;
    private final Supplier<ExpressionNode> body;
    private final @Nullable Shape variant;

    private BuiltinCode(
            TruffleLanguage<?> language,
            String name,
            int arity,
            @Nullable Shape variant,
            Supplier<ExpressionNode> body) {
        super(name, arity, false);
        this.language = language;
        this.variant = variant;
        this.body = body;
    }

    public static BuiltinCode of(TruffleLanguage<?> language, RuntimeProgram program, Builtin builtin) {
        return calling(language, builtin.name(), () -> new BuiltinCallee(program, builtin, null));
    }

    public static BuiltinCode calling(TruffleLanguage<?> language, String name, Supplier<Callee> callee) {
        return new BuiltinCode(language, name, -1, null, () -> new PassArguments(callee.get()));
    }

    public static BuiltinCode constructor(TruffleLanguage<?> language, Shape variant) {
        return new BuiltinCode(language, variant.fullName(), variant.size(), variant, () -> {
            int[] fields = IntStream.range(0, variant.size()).toArray();
            return new BuildStructNode(
                    variant,
                    fields,
                    Arrays.stream(fields).mapToObj(ReadArgumentNode::new).toArray(ExpressionNode[]::new));
        });
    }

    @Override
    public @Nullable Shape constructs() {
        return variant;
    }

    @Override
    protected CallTarget load() {
        return new Root(language, name(), body.get()).getCallTarget();
    }

    @Override
    protected Object[] complete(Object[] arguments, @Nullable Node caller) {
        throw Panic.at(caller, "`%s` takes %s, not %d", name(), Numbers.counted(arity(), "argument"), arguments.length);
    }

    private static final class PassArguments extends ExpressionNode {
        @Child
        private Callee callee;

        PassArguments(Callee callee) {
            this.callee = callee;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return callee.call(frame.getArguments());
        }
    }

    private static final class Root extends RootNode {
        private final String name;

        @Child
        private ExpressionNode body;

        Root(TruffleLanguage<?> language, String name, ExpressionNode body) {
            super(language);
            this.name = name;
            this.body = body;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return body.execute(frame);
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isInternal() {
            return true;
        }
    }
}
