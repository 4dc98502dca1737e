package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ResponsesTest extends HostFixture {
    private static final String REASONING = "{type:'reasoning', id:'rs', summary:[], encrypted_content:'sealed'}";
    private static final String DELTA = "{type:'response.output_text.delta', delta:'a'}";

    private final List<String> chunks = new ArrayList<>();

    ResponsesTest() {
        configure("api:'responses'");
    }

    private static String message(String phase, String text) {
        return "{type:'message', role:'assistant', phase:'" + phase + "', content:[{type:'output_text', text:"
                + Json.quote(text) + "}]}";
    }

    private static String response(String items) {
        return "{model:'r', status:'completed', error:null, output:[" + items
                + "], usage:{input_tokens:3, output_tokens:5}}";
    }

    private Reply.Answer answerTo(String items) throws InterruptedException {
        server.reply(200, wire(response(items)));
        return answer();
    }

    @Test
    void sendsTheCallAndReadsTheAnswer() throws Exception {
        model = "gpt-6-astra";
        settings = "{temperature:0.5, max_tokens:9, reasoning_effort:'low'}";
        tools = List.of(new ModelCall.Tool("f", "does", json("{type:'object'}")));
        Reply.Answer answer = answerTo(REASONING + "," + message("final_answer", "é日本"));
        assertEquals(
                List.of("é日本", "r", 3L, 5L),
                List.of(answer.message().content(), answer.model(), answer.tokensIn(), answer.tokensOut()));
        assertEquals(json("""
                {model:'gpt-6-astra', store:false, input:[{role:'user', content:'hi'}], reasoning:{effort:'low'},
                 include:['reasoning.encrypted_content'], max_output_tokens:9,
                 tools:[{type:'function', name:'f', description:'does', strict:false, parameters:{type:'object'}}]}"""), sent());
        assertEquals("/v1/responses", server.seen.getFirst().target());
        assertEquals("Bearer " + KEY, server.seen.getFirst().headers().getFirst("Authorization"));
    }

    private JsonNode inputAfter(String reasoning) throws InterruptedException {
        ChatMessage turn = answerTo(reasoning + ", {type:'function_call', id:'fc', call_id:'', name:'f', arguments:''}")
                .message();
        messages = List.of(turn, ChatMessage.toolResult(turn.toolCalls().getFirst(), "bad", true));
        answerTo("");
        return sent().path("input");
    }

    @Test
    void encryptedReasoningIsEchoed() throws Exception {
        assertEquals(json("""
                [%s, {type:'function_call', id:'fc', call_id:'call_1_0', name:'f', arguments:'{}'},
                 {type:'function_call_output', call_id:'call_1_0', output:'Error: bad'}]""".formatted(REASONING)), inputAfter(REASONING));
    }

    @Test
    void reasoningThatIsOnlyAnIdIsLeftOut() throws Exception {
        assertEquals(
                json("{type:'function_call', call_id:'call_1_0', name:'f', arguments:'{}'}"),
                inputAfter("{type:'reasoning', id:'rs', summary:[]}").path(0));
    }

    @Test
    void aSchemaIsEnforcedAndCommentaryIsNoPartOfTheValue() throws Exception {
        schema = "{type:'array', items:{type:'integer'}}";
        Reply.Answer answer =
                answerTo(message("commentary", "Maybe [0].") + "," + message("final_answer", "{\"value\":[1]}"));
        assertEquals("[1]", answer.message().content());
        assertEquals(json("""
                {type:'json_schema', name:'Array_Out_', strict:true,
                 schema:{type:'object', properties:{value:%s}, required:['value'], additionalProperties:false}}""".formatted(schema)), sent().at("/text/format"));
    }

    @Test
    void aRefusalGivesItsReason() throws Exception {
        Reply.Answer answer = answerTo("{type:'message', content:[{type:'refusal', refusal:'no'}]}");
        assertEquals(
                List.of(Reply.Finish.REFUSED, "no"),
                List.of(answer.finish(), answer.message().content()));
    }

    @ParameterizedTest
    @CsvSource({"max_output_tokens,TRUNCATED", "content_filter,REFUSED"})
    void anIncompleteTurnCallsNoTools(String reason, Reply.Finish finish) throws Exception {
        replyEvents("{type:'response.incomplete', response:{status:'incomplete', incomplete_details:{reason:'" + reason
                + "'}, output:[{type:'function_call', name:'f', arguments:'{'}]}}");
        var answer = (Reply.Answer) stream(chunks);
        assertEquals(
                List.of(finish, List.of()),
                List.of(answer.finish(), answer.message().toolCalls()));
    }

    @Test
    void aStreamGivesTextAndCalls() throws Exception {
        replyEvents(
                DELTA,
                "{type:'response.reasoning_summary_text.delta', delta:'hm'}",
                DELTA,
                "{type:'response.output_item.done', item:" + message("commentary", "aa") + "}",
                "{type:'response.output_item.done', item:{type:'function_call', call_id:'c', name:'f', arguments:'{}'}}",
                "{type:'response.completed', response:" + response("") + "}");
        var answer = (Reply.Answer) stream(chunks);
        assertEquals(List.of("a", "a"), chunks);
        assertEquals(
                List.of(new Part.ToolCall("c", "f", "{}")), answer.message().toolCalls());
    }

    @Test
    void failuresAreTyped() throws Exception {
        replyEvents(DELTA);
        assertFails("ConnectionError::NetworkError", "ended before", stream(chunks));
        replyEvents(DELTA, "{type:'error', code:'rate_limit_exceeded', message:'slow'}");
        assertFails("AgentError::RateLimited", "(slow)", stream(chunks));
        replyEvents("{type:'response.failed', response:{error:{code:'server_error', message:'broke'}}}");
        assertFails("ConnectionError::ProviderUnavailable", "(broke)", stream(chunks));
        server.reply(200, wire("{status:'failed', output:[], error:{code:'invalid_prompt', message:'odd'}}"));
        assertFails("AgentError", "(odd)", chat());
        server.reply(200, wire("{status:'queued', output:[]}"));
        assertFails("AgentError::InvalidResponse", "queued", chat());
    }
}
