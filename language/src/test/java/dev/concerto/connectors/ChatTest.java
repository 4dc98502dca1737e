package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChatTest extends HostFixture {
    @Test
    void sendsTheCallAndReadsTheAnswer() throws Exception {
        configure("organization:'org', project:'p', headers:{'X-Team':'a'}");
        settings = "{temperature:0.5, max_tokens:9, stop_sequences:['x']}";
        replyText("é日本");
        Reply.Answer answer = answer();
        assertEquals(
                new Reply.Answer(
                        new ChatMessage("assistant", "é日本"),
                        Reply.Finish.COMPLETE,
                        "small-1",
                        3,
                        5,
                        answer.latencyMillis()),
                answer);
        assertEquals(
                json(
                        "{model:'small', messages:[{role:'user', content:'hi'}], temperature:0.5, max_tokens:9, stop:['x']}"),
                sent());
        FakeServer.Seen seen = server.seen.getFirst();
        assertEquals("/v1/chat/completions", seen.target());
        assertEquals(
                List.of("Bearer " + KEY, "org", "p", "a"),
                Stream.of("Authorization", "OpenAI-Organization", "OpenAI-Project", "X-Team")
                        .map(seen.headers()::getFirst)
                        .toList());
    }

    @Test
    void anOwnUrlNeedsNoKeyAndGetsNone() throws Exception {
        machine.variables.put("OPENAI_API_KEY", KEY);
        connection = "{provider:'openai', base_url:'" + server.url() + "'}";
        replyText("ok");
        answer();
        assertFalse(server.seen.getFirst().headers().containsKey("Authorization"));
    }

    @Test
    void reasoningModelsGetOnlyWhatTheyAccept() throws Exception {
        model = "gpt-5.6";
        settings = "{temperature:0.5, max_tokens:9}";
        replyText("ok");
        answer();
        assertEquals(Set.of("model", "messages", "max_completion_tokens"), Set.copyOf(sent().propertyNames()));
        tools = List.of(new ModelCall.Tool("f", "does", json("{type:'object'}")));
        replyText("ok");
        answer();
        assertEquals("none", Json.text(sent(), "reasoning_effort"));
        assertEquals(
                json("[{type:'function', function:{name:'f', description:'does', parameters:{type:'object'}}}]"),
                sent().path("tools"));
    }

    @Test
    void toolCallsAreMendedAndEchoed() throws Exception {
        replyWith("""
                {content:null, reasoning_content:'hm', tool_calls:[
                 {id:'', function:{name:'f', arguments:'{oops'}, extra_content:{google:{thought_signature:'sig'}}},
                 {id:'b', function:{name:'f', arguments:''}}, {id:'b', function:{name:'g'}}]}""", "stop");
        ChatMessage turn = answer().message();
        List<Part.ToolCall> calls = turn.toolCalls();
        assertEquals(
                List.of(
                        new Part.ToolCall("call_1_0", "f", "{oops"),
                        new Part.ToolCall("b", "f", "{}"),
                        new Part.ToolCall("call_1_1", "g", "{}")),
                calls);

        var resumed = ChatMessage.assistant("", calls, Json.parse(Json.write(turn.echo())));
        messages = List.of(
                resumed,
                ChatMessage.toolResult(calls.get(0), "bad", true),
                ChatMessage.toolResult(calls.get(1), "1", false));
        replyText("ok");
        answer();
        assertEquals("hm", sent().at("/messages/0/reasoning_content").stringValue());
        assertEquals(
                json(
                        "{id:'call_1_0', type:'function', function:{name:'f', arguments:'{}'}, extra_content:{google:{thought_signature:'sig'}}}"),
                sent().at("/messages/0/tool_calls/0"));
        assertEquals(json("{role:'tool', content:'Error: bad', tool_call_id:'call_1_0'}"), sent().at("/messages/1"));
        assertEquals(json("{role:'tool', content:'1', tool_call_id:'b'}"), sent().at("/messages/2"));
    }

    @Test
    void refusedAndTruncatedTurnsCallNoTools() throws Exception {
        replyWith("{refusal:'no'}", "stop");
        Reply.Answer refused = answer();
        assertEquals(
                List.of(Reply.Finish.REFUSED, "no"),
                List.of(refused.finish(), refused.message().content()));
        replyWith("{tool_calls:[{id:'a', function:{name:'f', arguments:'{'}}]}", "length");
        Reply.Answer cut = answer();
        assertEquals(
                List.of(Reply.Finish.TRUNCATED, List.of()),
                List.of(cut.finish(), cut.message().toolCalls()));
    }

    @Test
    void aSchemaIsMadeStrictAndStated() throws Exception {
        schema =
                "{type:'object', required:['a'], properties:{a:{oneOf:[{type:'integer'},{enum:['x']}]}, b:{type:'string', default:''}}}";
        replyText("{}");
        answer();
        assertEquals(json("""
                {name:'Array_Out_', strict:true, schema:{type:'object', required:['a','b'], additionalProperties:false,
                 properties:{a:{anyOf:[{type:'integer'},{type:'string', enum:['x']}]}, b:{anyOf:[{type:'string'},{type:'null'}]}}}}"""), sent().at("/response_format/json_schema"));
        assertTrue(sent().at("/messages/0/content").stringValue().endsWith(wire(schema)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{type:'object', additionalProperties:{type:'string'}}",
                "{type:'array', prefixItems:[{type:'string'}]}"
            })
    void aSchemaWithNoStrictFormIsSentAsItIs(String property) throws Exception {
        schema = "{type:'object', properties:{a:" + property + "}}";
        replyText("{}");
        answer();
        assertEquals(
                json("{name:'Array_Out_', strict:false, schema:" + schema + "}"),
                sent().at("/response_format/json_schema"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"value\":[1]}",
                "```JSON\n{\"value\":[1]}\n```",
                "<thinking>maybe {\"value\":[0]}</thinking>{\"value\":[1]}",
                "[1]"
            })
    void aRootThatIsNoObjectIsWrapped(String reply) throws Exception {
        schema = "{type:'array', items:{type:'integer'}}";
        replyText(reply);
        assertEquals("[1]", answer().message().content());
        assertEquals(json(schema), sent().at("/response_format/json_schema/schema/properties/value"));
    }
}
