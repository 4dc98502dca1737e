package dev.concerto.connectors.models.openai;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What depends on the provider's host. Requests are only built here, never sent. */
class ChatCompletionsTest {
    private static JsonNode body(String host, String schema, boolean streaming) {
        var call = new ModelCall(
                "M",
                new ModelCall.Connection("c", Json.object()),
                "m",
                Json.object().put("max_tokens", 9),
                List.of(new ChatMessage("user", "hi")),
                List.of(),
                new ModelCall.Output("Out", Json.parseLeniently(schema)),
                1);
        return new ChatCompletions(call, host).request("", streaming).body();
    }

    @Test
    void openAiNeedsNoSchemaInThePrompt() {
        JsonNode body = body("api.openai.com", "{type:'string'}", false);
        assertEquals(1, body.path("messages").size());
        assertTrue(body.has("max_completion_tokens"));
    }

    @Test
    void groqStreamsGetTheSchemaInThePromptOnly() {
        JsonNode body = body("api.groq.com", "{type:'string'}", true);
        assertEquals(2, body.path("messages").size());
        assertFalse(body.has("response_format"));
    }

    @Test
    void referencesSurviveAChangeOfRoot() {
        String path = "/response_format/json_schema/schema";
        JsonNode wrapped = body("", "{type:'array', items:{$ref:'#'}}", false).at(path);
        assertEquals(
                "#/$defs/concerto_root",
                wrapped.at("/$defs/concerto_root/items/$ref").stringValue());
        JsonNode inlined = body(
                        "", "{$ref:'#/$defs/T', $defs:{T:{type:'object', properties:{t:{$ref:'#/$defs/T'}}}}}", false)
                .at(path);
        assertEquals("#/$defs/T", inlined.at("/properties/t/anyOf/0/$ref").stringValue());
        assertFalse(inlined.at("/$defs/T/additionalProperties").booleanValue());
    }
}
