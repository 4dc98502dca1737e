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
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import javax.net.ssl.SSLContext;
import tools.jackson.databind.JsonNode;

/** A Chat Completions server on loopback, which answers from a script and keeps what it was sent. */
public final class ChatServer implements AutoCloseable {
    public record Request(String path, String authorization, JsonNode body) {}

    public final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Queue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final HttpServer server;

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

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.add(new Request(
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders().getFirst("Authorization"),
                    Json.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8))));
            JsonNode message = messages.poll();
            String reply = message == null
                    ? "{error:{message:'Incorrect API key'}}"
                    : "{model:'small', usage:{prompt_tokens:30, completion_tokens:10}, choices:[{message:%s, finish_reason:'%s'}]}"
                            .formatted(Json.write(message), message.has("tool_calls") ? "tool_calls" : "stop");
            byte[] bytes = Json.write(Json.parseLeniently(reply)).getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(message == null ? 401 : 200, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
