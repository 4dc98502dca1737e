package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerEventsTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void anySplitLeavesEventsIntact(String newline) throws Exception {
        byte[] bytes = "\uFEFFevent: e\n: keepalive\ndata: é日本\ndata:  two\n\ndata:x\n\n"
                .replace("\n", newline)
                .getBytes(UTF_8);
        Queue<ServerEvents.Event> events = new ArrayDeque<>();
        var parser = new ServerEvents(events::addAll, () -> {});
        for (byte next : bytes) {
            parser.read(new byte[] {next});
        }
        parser.end();
        assertEquals(new ServerEvents.Event("e", "é日本\n two"), events.poll());
        assertEquals(new ServerEvents.Event("", "x"), events.poll());
        assertNull(events.poll());
    }

    @Test
    void anEndlessLineMeetsTheLimit() {
        var parser = new ServerEvents(_ -> {}, () -> {});
        Executable endless = () -> {
            for (int i = 0; i <= ServerEvents.EVENT_LIMIT_MIB; i++) {
                parser.read(new byte[1 << 20]);
            }
        };
        assertTrue(assertThrows(HttpFault.class, endless).getMessage().contains("16 MiB"));
    }
}
