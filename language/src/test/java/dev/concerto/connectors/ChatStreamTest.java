package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.Part;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.StreamRequest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChatStreamTest extends HostFixture {
    private static final String DONE = "data: [DONE]\n\n";

    private final List<String> chunks = new ArrayList<>();

    private static String delta(String delta) {
        return event("{choices:[{delta:" + delta + "}]}");
    }

    @Test
    void readsTextAndUsage() throws Exception {
        server.reply(
                200,
                delta("{content:'a'}") + ": keepalive\n\n" + delta("{content:'b'}")
                        + event("{choices:[{delta:{}, finish_reason:'stop'}]}")
                        + event("{choices:[], usage:{completion_tokens:2}}") + DONE);
        var answer = (Reply.Answer) stream(chunks);
        assertEquals(List.of("a", "b"), chunks);
        assertEquals("ab", answer.message().content());
        assertEquals(2, answer.tokensOut());
        assertTrue(sent().at("/stream_options/include_usage").booleanValue());
    }

    @Test
    void chunksArriveBeforeTheEndAndClosingHangsUp() throws Exception {
        server.drip(delta("{content:'a'}"), ": keepalive\n");
        EffectId stream = openStream();
        assertEquals(Reply.text("a"), await(new StreamRequest.NextChunk(stream)));
        perform(new StreamRequest.CloseStream(stream));
        server.hungUp.await();
        assertFails("AgentError", "ended", await(new StreamRequest.NextChunk(stream)));
    }

    @Test
    void cancellingAReadHangsUp() throws Exception {
        server.drip("", ": keepalive\n");
        host.cancel(start(new StreamRequest.NextChunk(openStream())));
        server.hungUp.await();
    }

    @Test
    void aNewIdOnTheSameIndexIsANewCall() throws Exception {
        server.reply(
                200,
                delta("{tool_calls:[{index:0, id:'a', function:{name:'f', arguments:'{'}}]}")
                        + delta("{tool_calls:[{index:0, function:{arguments:'}'}}]}")
                        + delta("{tool_calls:[{index:0, id:'b', function:{name:'g'}}]}")
                        + DONE);
        assertEquals(
                List.of(new Part.ToolCall("a", "f", "{}"), new Part.ToolCall("b", "g", "{}")),
                ((Reply.Answer) stream(chunks)).message().toolCalls());
    }

    @Test
    void anEarlyEndOrAnErrorFails() throws Exception {
        server.reply(200, delta("{content:'a'}") + "data: {\"cho");
        assertFails("ConnectionError::NetworkError", "ended before", stream(chunks));
        server.reply(200, delta("{content:'a'}") + event("{error:{message:'overloaded'}}"));
        assertFails("ConnectionError::ProviderUnavailable", "overloaded", stream(chunks));
    }

    @Test
    void aServerThatDoesNotStreamStillAnswers() throws Exception {
        server.reply(200, wire("{choices:[{message:{content:'whole'}}]}"), "Content-Type", "application/json");
        assertInstanceOf(Reply.Answer.class, stream(chunks));
        assertEquals(List.of("whole"), chunks);
    }
}
