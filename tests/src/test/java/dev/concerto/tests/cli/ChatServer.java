package dev.concerto.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.concerto.text.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/** A Chat Completions server on loopback, which answers from a script and keeps what it was sent. */
public final class ChatServer implements AutoCloseable {
    public record Request(String path, String authorization, JsonNode body) {}

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Queue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final HttpServer server;
    private volatile UnaryOperator<JsonNode> speaker = _ -> messages.poll();

    public ChatServer() throws IOException {
        this(HttpServer.create());
    }

    ChatServer(SSLContext tls) throws IOException {
        this(secured(tls));
    }

    private static HttpsServer secured(SSLContext tls) throws IOException {
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return server;
    }

    private ChatServer(HttpServer server) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.setExecutor(Thread::startVirtualThread);
        server.start();
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + "/v1";
    }

    /** Adds an assistant message, in lenient JSON, to the script. When the script is over, the key is refused. */
    public void willSay(String message) {
        messages.add(Json.parseLeniently(message));
    }

    /** In place of a script: {@code rule} turns a request's last message into what {@link #willSay} takes, or null. */
    void answersBy(Function<JsonNode, String> rule) {
        speaker = body -> Optional.ofNullable(rule.apply(lastMessage(body)))
                .map(Json::parseLeniently)
                .orElse(null);
    }

    static JsonNode lastMessage(JsonNode request) {
        return request.path("messages").path(request.path("messages").size() - 1);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body = Json.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            requests.add(new Request(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    body));
            JsonNode message = speaker.apply(body);
            boolean streams = message != null && body.path("stream").booleanValue(false);
            String reply = message == null
                    ? strict("{error:{message:'Incorrect API key'}}")
                    : streams ? wordByWord(message) : ending("message", message);
            byte[] bytes = reply.getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", streams ? "text/event-stream" : "application/json");
            exchange.sendResponseHeaders(message == null ? 401 : 200, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    private static String wordByWord(JsonNode message) {
        Stream<String> words = Stream.of(message.path("content").stringValue().split("(?<= )"))
                .map(word -> strict("{choices:[{delta:{content:" + Json.quote(word) + "}}]}"));
        return Stream.concat(words, Stream.of(ending("delta", Json.object()), "[DONE]"))
                .map(event -> "data: " + event + "\n\n")
                .collect(Collectors.joining());
    }

    private static String ending(String field, JsonNode message) {
        return strict(
                "{model:'small', usage:{prompt_tokens:30, completion_tokens:10}, choices:[{%s:%s, finish_reason:'%s'}]}"
                        .formatted(field, Json.write(message), message.has("tool_calls") ? "tool_calls" : "stop"));
    }

    private static String strict(String lenient) {
        return Json.write(Json.parseLeniently(lenient));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
