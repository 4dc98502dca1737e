package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.StreamRequest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest extends HostFixture {
    private static final String CHUNK = "{choices:[{delta:{content:'a'}}]}";

    RateLimitTest() {
        configure("rate_limit:{concurrent_requests:1}");
    }

    private EffectId ask(String prompt) {
        messages = List.of(new ChatMessage("user", prompt));
        return start(new ModelRequest.Chat(call()));
    }

    private List<String> promptsSent() {
        return server.seen.stream()
                .map(seen -> seen.json().at("/messages/0/content").stringValue())
                .toList();
    }

    @Test
    void callsGoInOrderAndAFailureFreesItsPlace() throws Exception {
        List<String> prompts =
                IntStream.range(0, 20).mapToObj(Integer::toString).toList();
        prompts.forEach(_ -> server.reply(500, ""));
        prompts.forEach(this::ask);
        for (int i = 0; i < prompts.size(); i++) {
            host.next();
        }
        assertEquals(prompts, promptsSent());
    }

    @Test
    void aStreamHoldsItsPlaceAndACancelledCallLeavesTheQueue() throws Exception {
        server.drip(event(CHUNK), ": keepalive\n");
        replyText("ok");
        EffectId stream = openStream();
        EffectId cancelled = ask("cancelled");
        EffectId waiting = ask("waiting");
        assertEquals(Reply.text("a"), await(new StreamRequest.NextChunk(stream)));
        assertEquals(List.of("hi"), promptsSent());
        host.cancel(cancelled);
        perform(new StreamRequest.CloseStream(stream));
        assertEquals(waiting, host.next().id());
        assertEquals(List.of("hi", "waiting"), promptsSent());
    }

    @Test
    void aStreamThatIsNotReadStillEnds() throws Exception {
        replyEvents(CHUNK, "{choices:[{delta:{}, finish_reason:'stop'}]}");
        replyText("ok");
        EffectId stream = openStream();
        assertEquals("ok", answer().message().content());
        assertEquals(Reply.text("a"), await(new StreamRequest.NextChunk(stream)));
    }

    @Test
    void reportedUsageReplacesTheEstimate() throws Exception {
        configure("rate_limit:{tokens_per_minute:1000}");
        settings = "{max_tokens:900}";
        for (int i = 0; i < 2; i++) {
            replyText("ok");
            answer();
        }
    }
}
