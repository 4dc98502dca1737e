package dev.concerto.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.concerto.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import tools.jackson.databind.JsonNode;

/** A loopback server that answers from a script and keeps what it was sent. */
final class FakeServer implements AutoCloseable {
    record Seen(String method, String target, Headers headers, String body) {
        JsonNode json() {
            return Json.parse(body);
        }
    }

    final List<Seen> seen = new CopyOnWriteArrayList<>();
    final CountDownLatch dripping = new CountDownLatch(1);
    final CountDownLatch hungUp = new CountDownLatch(1);
    private final Queue<HttpHandler> script = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final HttpServer server;

    FakeServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                seen.add(new Seen(
                        exchange.getRequestMethod(),
                        exchange.getRequestURI().toString(),
                        exchange.getRequestHeaders(),
                        body));
                script.remove().handle(exchange);
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void then(HttpHandler handler) {
        script.add(handler);
    }

    void reply(int status, String body, String... headers) {
        then(exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            byte[] bytes = body.getBytes(UTF_8);
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        });
    }

    /** Sends {@code first}, and then {@code filler} until the client hangs up. */
    void drip(String first, String filler) {
        then(exchange -> {
            try {
                exchange.sendResponseHeaders(200, 0);
                OutputStream out = exchange.getResponseBody();
                out.write(first.getBytes(UTF_8));
                while (true) {
                    out.write(filler.getBytes(UTF_8));
                    out.flush();
                    dripping.countDown();
                    Thread.sleep(5);
                }
            } catch (IOException | InterruptedException over) {
                hungUp.countDown();
            }
        });
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }
}
