package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.json.JsonValues;
import tools.jackson.databind.JsonNode;

/** An array or object constant. Each evaluation builds a new value, because contexts share nodes but not values. */
public final class JsonConstantNode extends ExpressionNode {
    private final JsonNode json;

    public JsonConstantNode(JsonNode json) {
        this.json = json;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return JsonValues.fromTree(json);
    }
}
