package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AnthropicTest extends HostFixture {
    private static final String THINKING =
            "{type:'thinking', thinking:'', signature:'sig'}, {type:'redacted_thinking', data:'x'}";
    private static final String START =
            "{type:'message_start', message:{model:'c', usage:{input_tokens:3, output_tokens:1}}}";

    private final List<String> chunks = new ArrayList<>();

    AnthropicTest() {
        configure("provider:'anthropic'");
    }

    private void replyBlocks(String blocks, String stopReason) {
        server.reply(
                200,
                wire(
                        "{model:'c', content:[" + blocks + "], stop_reason:'" + stopReason
                                + "', usage:{input_tokens:1, cache_read_input_tokens:2, cache_creation_input_tokens:4, output_tokens:5}}"));
    }

    private JsonNode requestSent() throws InterruptedException {
        replyBlocks(text("ok"), "end_turn");
        answer();
        return sent();
    }

    private static String text(String text) {
        return "{type:'text', text:" + Json.quote(text) + "}";
    }

    private static String begin(int index, String block) {
        return "{type:'content_block_start', index:" + index + ", content_block:" + block + "}";
    }

    private static String delta(int index, String type, String field) {
        return "{type:'content_block_delta', index:" + index + ", delta:{type:'" + type + "_delta', " + field + "}}";
    }

    private static String stop(String reason) {
        return "{type:'message_delta', delta:{stop_reason:'" + reason
                + "'}, usage:{input_tokens:null, output_tokens:9}}";
    }

    @Test
    void sendsTheCallAndReadsTheAnswer() throws Exception {
        messages = List.of(new ChatMessage("system", "Be brief."), new ChatMessage("user", "hi"));
        settings = "{temperature:0.5, top_p:0.9, max_tokens:9, stop_sequences:['x'], reasoning_effort:'low'}";
        tools = List.of(new ModelCall.Tool("f", "does", json("{type:'object'}")));
        replyBlocks(text("é") + "," + text("日本"), "stop_sequence");
        Reply.Answer answer = answer();
        assertEquals(
                List.of("é日本", "c", 7L, 5L),
                List.of(answer.message().content(), answer.model(), answer.tokensIn(), answer.tokensOut()));
        assertEquals(json("""
                {model:'small', max_tokens:9, system:'Be brief.', temperature:0.5, stop_sequences:['x'],
                 messages:[{role:'user', content:[{type:'text', text:'hi'}]}], output_config:{effort:'low'},
                 tools:[{name:'f', description:'does', input_schema:{type:'object'}}]}"""), sent());
        FakeServer.Seen seen = server.seen.getFirst();
        assertEquals(KEY, seen.headers().getFirst("x-api-key"));
        assertEquals("2023-06-01", seen.headers().getFirst("anthropic-version"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/v1", "/v1/messages/"})
    void theVersionInTheUrlIsOptional(String path) throws Exception {
        configure("base_url:'" + server.url() + path + "'");
        requestSent();
        assertEquals("/v1/messages", server.seen.getFirst().target());
    }

    @ParameterizedTest
    @CsvSource({
        "claude-sonnet-4-20250514,true",
        "claude-haiku-4-5,true",
        "claude-opus-4-7,false",
        "claude-fable-5-1,false"
    })
    void newerModelsGetNoTemperature(String name, boolean sent) throws Exception {
        model = name;
        settings = "{temperature:0.5}";
        assertEquals(sent, requestSent().has("temperature"));
    }

    @Test
    void thinkingIsEchoedAndAllResultsShareOneMessage() throws Exception {
        replyBlocks(
                THINKING + "," + text("")
                        + ", {type:'tool_use', id:'', name:'f'}, {type:'tool_use', id:'b', name:'g', input:{n:1}}",
                "tool_use");
        ChatMessage turn = answer().message();
        messages = List.of(
                turn,
                ChatMessage.toolResult(turn.toolCalls().get(0), "bad", true),
                ChatMessage.toolResult(turn.toolCalls().get(1), "1", false));
        assertEquals(json("""
                [{role:'assistant', content:[%s, {type:'tool_use', id:'call_1_0', name:'f', input:{}},
                                             {type:'tool_use', id:'b', name:'g', input:{n:1}}]},
                 {role:'user', content:[{type:'tool_result', tool_use_id:'call_1_0', content:'bad', is_error:true},
                                        {type:'tool_result', tool_use_id:'b', content:'1', is_error:false}]}]""".formatted(THINKING)), requestSent().path("messages"));
    }

    @Test
    void aSchemaLosesItsBoundsAndKeepsOptionalProperties() throws Exception {
        schema = "{type:'object', required:['a'], properties:{a:{type:'integer', minimum:1}, b:{type:'string'}}}";
        assertEquals(json("""
                {type:'json_schema', schema:{type:'object', required:['a'], additionalProperties:false,
                 properties:{a:{type:'integer'}, b:{type:'string'}}}}"""), requestSent().at("/output_config/format"));
        assertTrue(sent().path("system").stringValue().endsWith(wire(schema)));
    }

    static Stream<String> propertiesBeyondTheApi() {
        return Stream.of(
                "a:{$ref:'#'}", "a:{}", properties(25, "{type:'string'}"), properties(17, "{type:['string','null']}"));
    }

    private static String properties(int count, String each) {
        return IntStream.range(0, count).mapToObj(i -> "p" + i + ":" + each).collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @MethodSource("propertiesBeyondTheApi")
    void aSchemaBeyondTheApiIsOnlyStated(String properties) throws Exception {
        schema = "{type:'object', properties:{" + properties + "}}";
        assertFalse(requestSent().has("output_config"));
        assertTrue(sent().has("system"));
    }

    @ParameterizedTest
    @CsvSource({"refusal,REFUSED,why", "max_tokens,TRUNCATED,so", "model_context_window_exceeded,TRUNCATED,so"})
    void anUnfinishedTurnCallsNoTools(String reason, Reply.Finish finish, String content) throws Exception {
        server.reply(
                200,
                wire("{content:[" + text("so") + ", {type:'tool_use', id:'a', name:'f'}], stop_reason:'" + reason
                        + "', stop_details:{explanation:'why'}}"));
        Reply.Answer answer = answer();
        assertEquals(finish, answer.finish());
        assertEquals(new ChatMessage("assistant", content), answer.message());
    }

    @Test
    void aPausedTurnGoesOn() throws Exception {
        replyBlocks(THINKING + "," + text("a"), "pause_turn");
        replyBlocks(text("b"), "end_turn");
        Reply.Answer answer = answer();
        assertEquals(List.of("ab", 10L), List.of(answer.message().content(), answer.tokensOut()));
        assertEquals(
                json("{role:'assistant', content:[" + THINKING + "," + text("a") + "]}"), sent().at("/messages/1"));
    }

    @Test
    void pausesAreCounted() throws Exception {
        IntStream.rangeClosed(0, 10).forEach(_ -> replyBlocks(text("a"), "pause_turn"));
        assertFails("AgentError::InvalidResponse", "still paused", chat());
    }

    @Test
    void aStreamGathersItsBlocksAcrossAPause() throws Exception {
        replyEvents(
                START,
                begin(0, "{type:'thinking', thinking:''}"),
                delta(0, "thinking", "thinking:'h'"),
                delta(0, "thinking", "thinking:'m'"),
                delta(0, "signature", "signature:'sig'"),
                "{type:'ping'}",
                "{type:'novel'}",
                begin(1, text("")),
                delta(1, "text", "text:'a'"),
                stop("pause_turn"));
        replyEvents(
                START,
                begin(0, text("")),
                delta(0, "text", "text:'b'"),
                begin(1, "{type:'tool_use', id:'t', name:'f', input:{}}"),
                delta(1, "input_json", "partial_json:'{\"n\"'"),
                delta(1, "input_json", "partial_json:':1}'"),
                begin(2, "{type:'tool_use', id:'u', name:'f', input:{}}"),
                delta(2, "input_json", "partial_json:'{oops'"),
                stop("tool_use"),
                "{type:'message_stop'}");
        var answer = (Reply.Answer) stream(chunks);
        assertEquals(List.of("a", "b"), chunks);
        assertEquals(List.of(6L, 18L), List.of(answer.tokensIn(), answer.tokensOut()));
        assertEquals(
                List.of(new Part.ToolCall("t", "f", "{\"n\":1}"), new Part.ToolCall("u", "f", "{oops")),
                answer.message().toolCalls());
        assertEquals(json("{type:'thinking', thinking:'hm', signature:'sig'}"), sent().at("/messages/1/content/0"));
    }

    @Test
    void aStreamThatEndsEarlyFails() throws Exception {
        replyEvents(START, begin(0, text("a")));
        assertFails("ConnectionError::NetworkError", "ended before", stream(chunks));
    }

    @ParameterizedTest
    @CsvSource({
        "overloaded_error,ConnectionError::ProviderUnavailable",
        "rate_limit_error,AgentError::RateLimited",
        "authentication_error,ConnectionError::AuthenticationFailed"
    })
    void anErrorInAStreamIsTyped(String code, String type) throws Exception {
        replyEvents(START, "{type:'error', error:{type:'" + code + "', message:'the reason'}}");
        assertFails(type, "(the reason)", stream(chunks));
    }

    @Test
    void aSpentQuotaIsNotRetried() throws Exception {
        configure("retry:{max_attempts:3, initial_delay_ms:1}");
        server.reply(
                429,
                wire(
                        "{type:'error', error:{type:'rate_limit_error', details:{error_code:'enforced_spend_limit_reached'}}}"));
        assertFails("AgentError::RateLimited", "quota", chat());
        assertEquals(1, server.seen.size());
    }
}
