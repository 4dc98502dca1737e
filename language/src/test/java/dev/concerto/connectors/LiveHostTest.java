package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.SystemRequest;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiveHostTest extends HostFixture {
    @Test
    void immediateEffectsUseTheMachine() {
        machine.variables.put("A", "1");
        perform(new SystemRequest.Print("x", false));
        assertEquals(List.of("out:x"), machine.printed);
        assertEquals(Reply.text("1"), perform(new SystemRequest.ReadVariable("A")));
        assertEquals(Reply.NOTHING, perform(new SystemRequest.ReadVariable("B")));
        assertEquals(
                wire("{A:'1', KEY:'" + KEY + "'}"),
                Json.write(((Reply.Data) perform(new SystemRequest.ReadEnvironment())).value()));
        assertEquals(Reply.text("f"), perform(new FileRequest.FileAccess(FileRequest.FileAction.READ, "f", "")));
        assertTrue(((Reply.Data) perform(new SystemRequest.RandomBytes(4)))
                .value()
                .stringValue()
                .matches("[0-9a-f]{8}"));
    }

    @Test
    void sleepsEndInDeadlineOrderUnlessCancelled() throws Exception {
        start(new TimerRequest.Sleep(Long.MAX_VALUE));
        EffectId first = start(new TimerRequest.Sleep(2));
        host.cancel(start(new TimerRequest.Sleep(1)));
        EffectId second = start(new TimerRequest.Sleep(2));
        assertEquals(
                List.of(first, second), List.of(host.next().id(), host.next().id()));
        assertNull(host.poll());
    }

    @Test
    void effectsThatNeedNoWaitingAreReadyAtOnceAndInOrder() {
        host = new LiveHost(machine, ModelMode.OFFLINE);
        EffectId chat = start(new ModelRequest.Chat(call()));
        host.cancel(start(new TimerRequest.Sleep(0)));
        EffectId sleep = start(new TimerRequest.Sleep(0));
        start(new AnswerRequest.Ask("approve", json("1")));
        assertEquals(List.of(chat, sleep), List.of(host.poll().id(), host.poll().id()));
        assertFails("EmitError::NoListener", "`approve`", host.poll().reply());
    }

    @Test
    void cancellingClosesTheExchange() throws Exception {
        server.drip("", " ");
        EffectId id = start(new ModelRequest.Chat(call()));
        server.dripping.await();
        host.cancel(id);
        server.hungUp.await();
        assertNull(host.poll());
    }

    @Test
    void closingTheHostClosesTheExchange() throws Exception {
        server.drip("", " ");
        start(new WebRequest.Http("GET", server.url(), Map.of(), null, Long.MAX_VALUE));
        server.dripping.await();
        host.close();
        server.hungUp.await();
    }

    @Test
    void nothingIsSentWhenTheNetworkIsDenied() throws Exception {
        machine.network = false;
        host = new LiveHost(machine, ModelMode.LIVE);
        assertFails("ConnectionError::NetworkError", "not allowed", chat());
        assertFails(
                "HttpError", "not allowed", await(new WebRequest.Http("GET", server.url(), Map.of(), null, PATIENT)));
        assertEquals(List.of(), server.seen);
    }
}
