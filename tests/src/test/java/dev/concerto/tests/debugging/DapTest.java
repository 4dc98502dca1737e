package dev.concerto.tests.debugging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code run --dap}, over its socket. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DapTest extends Debuggee {
    private final Inbox inbox = new Inbox();
    private Socket socket;
    private int lastSeq;

    @Test
    void stopsShowsEvaluatesAndChanges() throws Exception {
        start("run", "--dap=0", "--quiet", SHOP);
        socket = new Socket(
                InetAddress.getLoopbackAddress(),
                Integer.parseInt(awaitError("listening on \\S*127\\.0\\.0\\.1:(\\d+)")));
        Thread.ofPlatform().daemon().start(this::receive);
        request(
                "initialize",
                Map.of("adapterID", "concerto", "linesStartAt1", true, "columnsStartAt1", true, "pathFormat", "path"));
        request("attach", Map.of());
        request(
                "setBreakpoints",
                Map.of(
                        "source",
                                Map.of(
                                        "name",
                                        SHOP,
                                        "path",
                                        folder.resolve(SHOP).toRealPath().toString()),
                        "breakpoints", List.of(Map.of("line", lineOf(SHOP, "adds"), "condition", "net > 300"))));
        request("configurationDone", Map.of());
        int thread = event("stopped").path("threadId").asInt();
        assertEquals(lineOf(SHOP, "first"), top(thread).path("line").asInt());

        request("continue", Map.of("threadId", thread));
        assertEquals("breakpoint", event("stopped").path("reason").asString());
        int frame = top(thread).path("id").asInt();
        int block = request("scopes", Map.of("frameId", frame))
                .at("/scopes/0/variablesReference")
                .asInt();
        JsonNode net = request("variables", Map.of("variablesReference", block)).at("/variables/1");
        assertEquals(
                "net=400", net.path("name").asString() + "=" + net.path("value").asString());
        assertEquals(
                "650",
                request("evaluate", Map.of("expression", "sum + net", "frameId", frame))
                        .path("result")
                        .asString());
        request("setVariable", Map.of("variablesReference", block, "name", "net", "value", "net * 2"));

        request("next", Map.of("threadId", thread));
        event("stopped");
        assertEquals(lineOf(SHOP, "loop head"), top(thread).path("line").asInt());
        request("continue", Map.of("threadId", thread));
        event("terminated");
        socket.close();
        assertEquals("hidden\n1050 [600, 900] [tea, jam] 1050\n", output());
    }

    private JsonNode top(int thread) throws Exception {
        return request("stackTrace", Map.of("threadId", thread)).at("/stackFrames/0");
    }

    private JsonNode request(String command, Map<String, Object> arguments) throws Exception {
        int seq = ++lastSeq;
        byte[] body = JsonMapper.shared()
                .writeValueAsBytes(Map.of("seq", seq, "type", "request", "command", command, "arguments", arguments));
        socket.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n" + new String(body, UTF_8)).getBytes(UTF_8));
        JsonNode reply = inbox.take(message -> message.path("request_seq").asInt(0) == seq);
        assertTrue(reply.path("success").asBoolean(), reply::toString);
        return reply.path("body");
    }

    private JsonNode event(String name) throws InterruptedException {
        return inbox.take(message -> message.path("event").asString("").equals(name))
                .path("body");
    }

    private void receive() {
        try (InputStream in = socket.getInputStream()) {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    inbox.add(new String(
                            in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8));
                    header.setLength(0);
                }
            }
        } catch (IOException closed) {
            // The process has ended, and the test judges its output.
        }
    }
}
