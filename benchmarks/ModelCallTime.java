import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Compares Concerto's model calls with a bare HttpClient's. Each client is a fresh process, and the loopback server
 * times it between two calls that say "mark". Run it on Linux, from the repository's root, with JDK 25:
 * {@code java benchmarks/ModelCallTime.java [ROUNDS]}.
 */
public final class ModelCallTime {
    private static final int WARM_UP_CALLS = 30_000;
    private static final int TIMED_CALLS = 10_000;
    private static final int PARALLEL_CALLS = 1_000;
    private static final String PROGRAM = """
            connect local { base_url: "%s" }
            model Echo { provider: local, base: "small" }
            fn repeat(calls: Int) -> Result<Int, AgentError> {
                for _ in 0..calls { Echo.execute("fast")?; }
                Ok(calls)
            }
            fn main() { %s }
            """;
    private static final byte[] REPLY = """
            {"model":"small","choices":[{"message":{"role":"assistant","content":"Hello"},"finish_reason":"stop"}],
             "usage":{"prompt_tokens":3,"completion_tokens":1}}""".getBytes(UTF_8);

    private enum Load {
        WARM("repeat(%d)?; Echo.execute(\"mark\")?; repeat(%d)?;".formatted(WARM_UP_CALLS, TIMED_CALLS)),
        PARALLEL("Echo.execute(\"mark\")?; parallel for _ in 0..%d { Echo.execute(\"slow\")? };".formatted(PARALLEL_CALLS));

        final String statements;

        Load(String untilLastMark) {
            statements = untilLastMark + " Echo.execute(\"mark\")?;";
        }
    }

    private record Mark(long nanos, long peakKib) {}

    private record Run(double millis, double peakMb) {}

    private final List<Mark> marks = new CopyOnWriteArrayList<>();
    private volatile long clientPid;

    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            callBare(Load.valueOf(args[0]), URI.create(args[1] + "/chat/completions"));
        } else {
            new ModelCallTime().compare(args.length == 0 ? 3 : Integer.parseInt(args[0]));
        }
    }

    private void compare(int rounds) throws Exception {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxIdleConnections", Integer.toString(2 * PARALLEL_CALLS));
        var server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 2 * PARALLEL_CALLS);
        server.setExecutor(Executors.newVirtualThreadPerTaskExecutor());
        server.createContext("/", this::answer);
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path source = Files.createTempFile("model-calls", ".conc");
        try {
            for (Load load : Load.values()) {
                Files.writeString(source, PROGRAM.formatted(url, load.statements));
                List<Run> bare = new ArrayList<>();
                List<Run> concerto = new ArrayList<>();
                for (int round = 0; round < rounds; round++) {
                    bare.add(run(java, "benchmarks/ModelCallTime.java", load.name(), url));
                    concerto.add(run("./concerto", "run", source.toString(), "--live"));
                }
                report(load, bare, concerto);
            }
        } finally {
            server.stop(0);
            Files.delete(source);
        }
    }

    private static void report(Load load, List<Run> bare, List<Run> concerto) {
        int calls = load == Load.WARM ? TIMED_CALLS : 1;
        double ours = median(concerto, Run::millis) / calls;
        double theirs = median(bare, Run::millis) / calls;
        System.out.printf(
                "%s: Concerto %.3f ms, bare %.3f ms, ratio %.2f, Concerto's peak %.0f MB%n",
                load == Load.WARM ? "a warm call" : PARALLEL_CALLS + " calls of 1 s",
                ours,
                theirs,
                ours / theirs,
                concerto.stream().mapToDouble(Run::peakMb).max().orElseThrow());
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private Run run(String... command) throws IOException, InterruptedException {
        marks.clear();
        Process client = new ProcessBuilder(command).inheritIO().start();
        clientPid = client.pid();
        if (client.waitFor() != 0 || marks.size() != 2) {
            throw new IllegalStateException("failed: " + String.join(" ", command));
        }
        return new Run(
                (marks.getLast().nanos() - marks.getFirst().nanos()) / 1e6,
                marks.getLast().peakKib() * 1024 / 1e6);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            if (request.contains("mark")) {
                long peak = clientPeakKib();
                marks.add(new Mark(System.nanoTime(), peak));
            } else if (request.contains("slow")) {
                Thread.sleep(1_000);
            }
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, REPLY.length);
            exchange.getResponseBody().write(REPLY);
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    private long clientPeakKib() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + clientPid + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    private static void callBare(Load load, URI url) throws IOException, InterruptedException {
        try (HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()) {
            repeat(client, url, "fast", load == Load.WARM ? WARM_UP_CALLS : 0);
            repeat(client, url, "mark", 1);
            if (load == Load.WARM) {
                repeat(client, url, "fast", TIMED_CALLS);
            } else {
                Stream.generate(() -> client.sendAsync(request(url, "slow"), HttpResponse.BodyHandlers.ofString()))
                        .limit(PARALLEL_CALLS)
                        .toList()
                        .forEach(CompletableFuture::join);
            }
            repeat(client, url, "mark", 1);
        }
    }

    private static void repeat(HttpClient client, URI url, String prompt, int calls)
            throws IOException, InterruptedException {
        for (int i = 0; i < calls; i++) {
            client.send(request(url, prompt), HttpResponse.BodyHandlers.ofString());
        }
    }

    private static HttpRequest request(URI url, String prompt) {
        String body = "{\"model\":\"small\",\"messages\":[{\"role\":\"user\",\"content\":\"" + prompt + "\"}]}";
        return HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
    }
}
