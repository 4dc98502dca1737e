package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;
import dev.concerto.values.JsonValues;
import tools.jackson.databind.JsonNode;

/** An array or an object among the constants. Each evaluation makes its own, since contexts share nodes. */
public final class JsonConstantNode extends Expression {
    private final JsonNode json;

    public JsonConstantNode(JsonNode json) {
        this.json = json;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return JsonValues.fromTree(json);
    }
}
