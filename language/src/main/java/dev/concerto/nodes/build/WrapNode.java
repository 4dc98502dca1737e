package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import java.util.Set;

/** {@code Some}, {@code Ok} or {@code Err} around a value. */
public final class WrapNode extends ExpressionNode {
    public static final Set<String> NAMES = Set.of("Some", "Ok", "Err");

    private final boolean isOption;
    private final boolean isOk;

    @Child
    private ExpressionNode content;

    public WrapNode(String name, ExpressionNode content) {
        this.isOption = name.equals("Some");
        this.isOk = name.equals("Ok");
        this.content = content;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object value = content.execute(frame);
        return isOption ? OptionValue.some(value) : isOk ? ResultValue.ok(value) : ResultValue.err(value);
    }
}
