package dev.concerto.tests.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.text.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A small MCP server. {@link #main} serves it on standard streams, and {@link FakeMcpHttp} on loopback. */
final class FakeMcp {
    static final String MODERN = "2026-07-28";
    static final String LEGACY = "2025-06-18";

    private static final String FIRST_PAGE = """
            [{name:'echo', description:'Repeats a text', inputSchema:{type:'object', required:['text'],
                properties:{text:{type:'string', description:'What to repeat', 'x-mcp-header':'Text'}}}},
             {name:'show.args', inputSchema:{type:'object', required:['n'], $defs:{Place:{type:'object',
                  properties:{city:{type:'string'}, zip:{type:'string'}}}},
                properties:{n:{type:'number'}, 'dry-run':{type:'boolean'}, place:{$ref:'#/$defs/Place'},
                  tags:{anyOf:[{type:'array', items:{type:'string'}}, {type:'null'}]}}}},
             {name:'act', inputSchema:{type:'object', properties:{how:{type:'string'}}}},
             {name:'reply', inputSchema:{type:'object', properties:{result:{type:'string'}}}}]
            """;

    final List<JsonNode> received = new CopyOnWriteArrayList<>();
    final CompletableFuture<String> cancelled = new CompletableFuture<>();
    volatile String revision;
    volatile String label = "found";
    volatile boolean endlessPages;
    private final CompletableFuture<JsonNode> hanging = new CompletableFuture<>();
    private final BlockingQueue<JsonNode> responses = new LinkedBlockingQueue<>();

    FakeMcp(String revision) {
        this.revision = revision;
    }

    /** Takes a revision, and then any of the quirks that it looks for. */
    public static void main(String[] args) throws IOException, InterruptedException {
        var server = new FakeMcp(args[0]);
        List<String> quirks = List.of(args);
        var out = new PrintStream(System.out, true, UTF_8);
        if (quirks.contains("stubborn")) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> new CompletableFuture<Void>().join()));
        }
        out.print("Server ready!\n\n{\"level\": \"info\"}\n[1, 2\n");
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            JsonNode message = Json.parse(line);
            boolean probe = Json.text(message, "method", "").equals("server/discover");
            if (probe && quirks.contains("exits-on-probe")) {
                return;
            }
            if (!probe || !(quirks.contains("ignores-probe") && server.received.isEmpty())) {
                Thread.ofVirtual().start(() -> server.handle(message, reply -> out.print(Json.write(reply) + "\r\n")));
            }
        }
        if (quirks.contains("stubborn")) {
            Thread.sleep(120_000);
            Runtime.getRuntime().halt(1);
        }
    }

    List<String> methods() {
        return received.stream()
                .map(message -> Json.text(message, "method", ""))
                .toList();
    }

    void handle(JsonNode message, Consumer<JsonNode> out) {
        received.add(message);
        String method = Json.text(message, "method", "");
        if (method.isEmpty()) {
            responses.add(message);
        } else if (method.equals("notifications/cancelled")) {
            cancelled.complete(message.at("/params/requestId").equals(hanging.join()) ? "told" : "another id");
        } else if (message.has("id")) {
            ObjectNode outcome = (ObjectNode) Json.parseLeniently(outcome(method, message, out));
            if (!outcome.isEmpty()) {
                out.accept(outcome.put("jsonrpc", "2.0").set("id", message.path("id")));
            }
        }
    }

    private String outcome(String method, JsonNode request, Consumer<JsonNode> out) {
        boolean modern = revision.compareTo(MODERN) >= 0;
        String asked = Json.text(request.at("/params/_meta"), "io.modelcontextprotocol/protocolVersion", "");
        if (modern && !asked.equals(revision)) {
            return "{error:{code:-32022, message:'Unsupported', data:{requested:'%s', supported:['%s']}}}"
                    .formatted(asked, revision);
        }
        if (method.equals(modern ? "server/discover" : "initialize")) {
            return ("{result:{protocolVersion:'%s', supportedVersions:['%<s'], capabilities:{tools:{}},"
                            + " serverInfo:{name:'fake', version:'1'}}}")
                    .formatted(revision);
        }
        return switch (method) {
            case "tools/list" -> page(request.path("params").has("cursor"));
            case "tools/call" -> call(request, out);
            default -> "{error:{code:-32601, message:'Method not found'}}";
        };
    }

    private String page(boolean later) {
        return later && !endlessPages
                ? "{result:{tools:[{name:'search', inputSchema:{type:'object'}}], nextCursor:null}}"
                : "{result:{tools:" + FIRST_PAGE + ", nextCursor:''}}";
    }

    private String call(JsonNode request, Consumer<JsonNode> out) {
        JsonNode arguments = request.at("/params/arguments");
        return switch (request.at("/params/name").asString()) {
            case "echo" -> text(arguments.path("text").asString());
            case "show.args" -> text(Json.write(arguments));
            case "reply" -> "{result:" + arguments.path("result").asString() + "}";
            case "search" -> text(label);
            default -> act(arguments.path("how").asString(), request, out);
        };
    }

    private String act(String how, JsonNode request, Consumer<JsonNode> out) {
        return switch (how) {
            case "hang" -> {
                hanging.complete(request.path("id"));
                yield "{}";
            }
            case "await hanging" -> text(hanging.thenApply(_ -> "hanging").join());
            case "await cancellation" -> text(cancelled.join());
            case "refuse" -> "{error:{code:-32602, message:'No such thing'}}";
            case "ask" -> text(ask("ping", request, out) + " " + ask("unheard/of", request, out));
            case "continue" ->
                request.path("params").has("requestState")
                        ? text(request.at("/params/requestState").asString())
                        : "{result:{resultType:'input_required', requestState:'step two'}}";
            case "pid" -> text(Long.toString(ProcessHandle.current().pid()));
            case "surroundings" ->
                text(System.getenv("TOKEN") + " " + System.getenv("OTHER_KEY") + " " + System.getProperty("word") + " "
                        + System.getProperty("user.dir"));
            case "flood" -> text("x".repeat(17 << 20));
            case "crash" -> {
                System.err.println("noise\n".repeat(50_000) + "cannot use " + System.getenv("TOKEN"));
                Runtime.getRuntime().halt(3);
                yield "{}";
            }
            default -> throw new IllegalArgumentException(how);
        };
    }

    /** Makes a request of the client, under the id of the client's own. */
    private String ask(String method, JsonNode during, Consumer<JsonNode> out) {
        out.accept(Json.object().put("jsonrpc", "2.0").put("method", method).set("id", during.path("id")));
        try {
            JsonNode response = responses.take();
            return Json.write(response.has("error") ? response.at("/error/code") : response.path("result"));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String text(String text) {
        return "{result:{content:[{type:'text', text:" + Json.quote(text) + "}]}}";
    }
}
