package dev.concerto.tests.debugging;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of the DevTools protocol. */
final class DevTools implements WebSocket.Listener {
    private final Inbox inbox = new Inbox();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;
    private int lastId;

    /** The parameters of the last {@code Debugger.paused}. */
    JsonNode pause;

    /** Attaches, and waits for the first statement. */
    DevTools(String address) throws InterruptedException {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address), this)
                .join();
        send("Runtime.enable", Map.of());
        send("Debugger.enable", Map.of());
        go("Runtime.runIfWaitingForDebugger");
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            inbox.add(partial.toString());
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    JsonNode send(String method, Map<String, Object> params) throws InterruptedException {
        int id = ++lastId;
        socket.sendText(
                        JsonMapper.shared().writeValueAsString(Map.of("id", id, "method", method, "params", params)),
                        true)
                .join();
        JsonNode reply = inbox.take(message -> message.path("id").asInt(0) == id);
        assertFalse(reply.has("error"), reply::toString);
        return reply.path("result");
    }

    JsonNode event(String method) throws InterruptedException {
        return inbox.take(message -> message.path("method").asString("").equals(method))
                .path("params");
    }

    /** Sends a command that runs the program on, and gives the line where it stops. */
    int go(String command) throws InterruptedException {
        send(command, Map.of());
        pause = event("Debugger.paused");
        return line(0);
    }

    int resume() throws InterruptedException {
        return go("Debugger.resume");
    }

    void finish() throws InterruptedException {
        send("Debugger.setSkipAllPauses", Map.of("skip", true));
        send("Debugger.resume", Map.of());
        leave();
    }

    /** A program that has ended meanwhile has closed the socket itself. */
    void leave() {
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                .exceptionally(_ -> socket)
                .join();
    }

    String breakAt(String file, int line, String condition) throws InterruptedException {
        return send(
                        "Debugger.setBreakpointByUrl",
                        Map.of("urlRegex", ".*" + file, "lineNumber", line - 1, "condition", condition))
                .path("breakpointId")
                .asString();
    }

    JsonNode frame(int depth) {
        return pause.path("callFrames").path(depth);
    }

    /** Counted from 1. */
    int line(int depth) {
        return frame(depth).path("location").path("lineNumber").asInt() + 1;
    }

    List<String> stack() {
        return pause.path("callFrames")
                .valueStream()
                .map(frame -> frame.path("functionName").asString())
                .toList();
    }

    /** The variables of each scope but the global one, such as {@code block{net=250}}. */
    List<String> scopes(int depth) throws InterruptedException {
        List<String> scopes = new ArrayList<>();
        for (JsonNode scope : frame(depth).path("scopeChain")) {
            if (!scope.path("type").asString().equals("global")) {
                Map<String, String> shown = new LinkedHashMap<>();
                properties(scope.path("object")).forEach((name, value) -> shown.put(name, shown(value)));
                scopes.add(scope.path("type").asString() + shown);
            }
        }
        return scopes;
    }

    Map<String, JsonNode> properties(JsonNode object) throws InterruptedException {
        Map<String, JsonNode> properties = new LinkedHashMap<>();
        send("Runtime.getProperties", Map.of("objectId", object.path("objectId").asString(), "ownProperties", true))
                .path("result")
                .forEach(property -> properties.put(property.path("name").asString(), property.path("value")));
        return properties;
    }

    JsonNode evaluation(int depth, String expression) throws InterruptedException {
        return send(
                "Debugger.evaluateOnCallFrame",
                Map.of("callFrameId", frame(depth).path("callFrameId").asString(), "expression", expression));
    }

    String evaluate(String expression) throws InterruptedException {
        JsonNode reply = evaluation(0, expression);
        assertFalse(reply.has("exceptionDetails"), reply::toString);
        return shown(reply.path("result"));
    }

    static String shown(JsonNode value) {
        return value.path(value.has("value") ? "value" : "description").asString();
    }
}
