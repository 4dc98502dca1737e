package dev.concerto.connectors.models.wire;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a call's settings. */
public final class CallSettings {
    private CallSettings() {}

    public static void copy(ModelCall call, String setting, ObjectNode body, String field) {
        JsonNode value = call.settings().path(setting);
        if (!Json.isAbsent(value) && !(value.isArray() && value.isEmpty())) {
            body.set(field, value);
        }
    }

    /** Empty where the model does not set it. */
    public static String effort(ModelCall call) {
        return Json.text(call.settings(), "reasoning_effort", "");
    }
}
