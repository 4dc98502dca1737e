package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.Host;
import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.text.Json;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A live host and a server for each test. JSON in tests is written with single quotes. */
@Timeout(30)
abstract class HostFixture {
    static final String KEY = "sk-very-secret";
    static final long PATIENT = 20_000;

    final FakeMachine machine = new FakeMachine();
    final FakeServer server = new FakeServer();
    LiveHost host = new LiveHost(machine, ModelMode.LIVE);

    String connection = "{provider:'custom', api_key_env:'KEY', base_url:'" + server.url() + "/v1/'}";
    String model = "small";
    String settings = "{}";
    List<ChatMessage> messages = List.of(new ChatMessage("user", "hi"));
    List<ModelCall.Tool> tools = List.of();
    String schema;
    long timeout = PATIENT;
    private long effects;

    HostFixture() {
        machine.variables.put("KEY", KEY);
    }

    @AfterEach
    void stop() {
        host.close();
        server.close();
    }

    static JsonNode json(String text) {
        return Json.parseLeniently(text);
    }

    static String wire(String text) {
        return Json.write(json(text));
    }

    void configure(String keys) {
        connection = Json.write(((ObjectNode) json(connection)).setAll((ObjectNode) json("{" + keys + "}")));
    }

    ModelCall call() {
        var output = schema == null ? null : new ModelCall.Output("Array<Out>", json(schema));
        return new ModelCall(
                "Writer",
                new ModelCall.Connection("main", json(connection)),
                model,
                json(settings),
                messages,
                tools,
                output,
                timeout);
    }

    EffectId start(Request.Awaited request) {
        var id = new EffectId("main", effects++);
        host.start(id, request);
        return id;
    }

    Reply perform(Request.Immediate request) {
        return host.perform(new EffectId("main", effects++), request);
    }

    Reply await(Request.Awaited request) throws InterruptedException {
        EffectId id = start(request);
        Host.Completion completion = host.next();
        assertEquals(id, completion.id());
        return completion.reply();
    }

    Reply chat() throws InterruptedException {
        return await(new ModelRequest.Chat(call()));
    }

    Reply.Answer answer() throws InterruptedException {
        return assertInstanceOf(Reply.Answer.class, chat());
    }

    EffectId openStream() throws InterruptedException {
        EffectId stream = start(new ModelRequest.OpenStream(call()));
        assertEquals(Reply.NOTHING, host.next().reply());
        return stream;
    }

    /** Adds a new stream's pieces to {@code chunks}, and gives its last reply. */
    Reply stream(List<String> chunks) throws InterruptedException {
        EffectId stream = openStream();
        Reply reply = await(new StreamRequest.NextChunk(stream));
        while (reply instanceof Reply.Data(JsonNode text)) {
            chunks.add(text.stringValue());
            reply = await(new StreamRequest.NextChunk(stream));
        }
        return reply;
    }

    void replyWith(String message, String finish) {
        server.reply(
                200,
                wire("{model:'small-1', usage:{prompt_tokens:3, completion_tokens:5}, choices:[{message:" + message
                        + ", finish_reason:'" + finish + "'}]}"));
    }

    void replyText(String text) {
        replyWith("{content:" + Json.quote(text) + "}", "stop");
    }

    static String event(String data) {
        return "data: " + wire(data) + "\n\n";
    }

    void replyEvents(String... events) {
        server.reply(200, Stream.of(events).map(HostFixture::event).collect(Collectors.joining()));
    }

    JsonNode sent() {
        return server.seen.getLast().json();
    }

    static void assertFails(String type, String words, Reply reply) {
        Reply.Failed failed = assertInstanceOf(Reply.Failed.class, reply);
        assertEquals(type, failed.type().qualifiedName(), failed.message());
        assertTrue(failed.message().contains(words), failed.message());
        assertFalse(failed.message().contains("secret"), failed.message());
    }
}
