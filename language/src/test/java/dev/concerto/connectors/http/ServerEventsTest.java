package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerEventsTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void anySplitLeavesEventsIntact(String newline) throws Exception {
        var bytes = new ByteArrayInputStream("\uFEFFevent: e\n: keepalive\ndata: é日本\ndata:  two\n\ndata:x\n\n"
                .replace("\n", newline)
                .getBytes(UTF_8));
        var events = new ServerEvents(() -> bytes.available() == 0 ? null : new byte[] {(byte) bytes.read()});
        assertEquals(new ServerEvents.Event("e", "é日本\n two"), events.next());
        assertEquals(new ServerEvents.Event("", "x"), events.next());
        assertNull(events.next());
    }

    @Test
    void anEndlessLineMeetsTheLimit() {
        var events = new ServerEvents(() -> new byte[1 << 20]);
        assertTrue(assertThrows(HttpFault.class, events::next).getMessage().contains("16 MiB"));
    }
}
