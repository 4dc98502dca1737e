package dev.concerto.tests.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.concerto.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** A {@link FakeMcp} on loopback. The path of the URL chooses how it answers. */
final class FakeMcpHttp implements AutoCloseable {
    record Seen(String method, Headers headers, JsonNode body) {}

    final FakeMcp mcp = new FakeMcp(FakeMcp.LEGACY);
    final List<Seen> seen = new CopyOnWriteArrayList<>();
    final AtomicBoolean forgetsSession = new AtomicBoolean();
    volatile String elsewhere = "/json";
    private final AtomicInteger sessions = new AtomicInteger();
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final HttpServer server;
    private volatile HttpExchange oldStream;
    private volatile JsonNode heldBack;

    FakeMcpHttp() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    Headers headersOf(String method) {
        return seen.stream()
                .filter(request ->
                        Json.text(request.body(), "method", request.method()).equals(method))
                .toList()
                .getLast()
                .headers();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String text = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        JsonNode body = text.isEmpty() ? Json.object() : Json.parse(text);
        seen.add(new Seen(exchange.getRequestMethod(), exchange.getRequestHeaders(), body));
        switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
            case "POST /json", "POST /events", "POST /resumed", "POST /cut" -> post(exchange, body);
            case "GET /resumed" -> {
                openStream(exchange);
                write(exchange, event(heldBack));
                exchange.close();
            }
            case "GET /sse", "GET /sse-elsewhere" -> {
                oldStream = exchange;
                openStream(exchange);
                boolean own = exchange.getRequestURI().getPath().equals("/sse");
                write(exchange, ": hello\n\nevent: endpoint\ndata: " + (own ? "/inbox?s=1" : elsewhere) + "\n\n");
            }
            case "POST /inbox" -> {
                respond(exchange, 202, "");
                mcp.handle(body, reply -> write(oldStream, event(reply)));
            }
            case "POST /moved" -> {
                exchange.getResponseHeaders().add("Location", elsewhere);
                respond(exchange, 307, "");
            }
            case "POST /locked" ->
                respond(exchange, 401, "bad " + exchange.getRequestHeaders().getFirst("Authorization"));
            default -> respond(exchange, 404, "nothing here");
        }
    }

    private void post(HttpExchange exchange, JsonNode message) throws IOException {
        String method = Json.text(message, "method", "");
        String path = exchange.getRequestURI().getPath();
        boolean call = method.equals("tools/call");
        if (method.equals("initialize")) {
            exchange.getResponseHeaders().add("Mcp-Session-Id", "s" + sessions.incrementAndGet());
        }
        if (call && forgetsSession.getAndSet(false)) {
            respond(exchange, 404, "");
        } else if (method.isEmpty() || !message.has("id")) {
            mcp.handle(message, _ -> {});
            respond(exchange, 202, "");
        } else if (call && (path.equals("/resumed") || path.equals("/cut"))) {
            mcp.handle(message, reply -> heldBack = reply);
            openStream(exchange);
            write(exchange, path.equals("/cut") ? "data: {\"jsonrpc\":" : "id: e7\nretry: 10\ndata:\n\n");
            exchange.close();
        } else if (path.equals("/json")) {
            mcp.handle(message, reply -> respond(exchange, reply.has("error") ? 400 : 200, Json.write(reply)));
        } else {
            stream(exchange, message);
        }
    }

    /** A request that is never answered gets comments until the client closes the stream. */
    private void stream(HttpExchange exchange, JsonNode request) throws IOException {
        openStream(exchange);
        var answered = new AtomicBoolean();
        try (exchange) {
            mcp.handle(request, reply -> {
                answered.set(true);
                write(exchange, "data:\n\n: keepalive\n\n" + event(reply));
            });
            while (!answered.get()) {
                write(exchange, ": keepalive\n\n");
                Thread.sleep(20);
            }
        } catch (UncheckedIOException | InterruptedException _) {
            if (!answered.get() && mcp.revision.equals(FakeMcp.MODERN)) {
                mcp.cancelled.complete("told");
            }
        }
    }

    private static String event(JsonNode message) {
        return "event: message\n: keepalive\ndata: " + Json.write(message) + "\n\n";
    }

    private static void openStream(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
    }

    /** Flushes inside characters, so that they are split across reads. */
    private synchronized void write(HttpExchange exchange, String text) {
        try {
            for (byte each : text.getBytes(UTF_8)) {
                exchange.getResponseBody().write(each);
                if (each < 0 || each == '\n') {
                    exchange.getResponseBody().flush();
                }
            }
            exchange.getResponseBody().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void respond(HttpExchange exchange, int status, String body) {
        byte[] bytes = body.getBytes(UTF_8);
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
