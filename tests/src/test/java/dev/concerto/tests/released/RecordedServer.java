package dev.concerto.tests.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The models, the MCP server and the web pages that the released journals name, at the address that they name. A reply
 * depends on its request alone, so a run can be resumed from any record.
 */
final class RecordedServer implements AutoCloseable {
    private static final InetSocketAddress ADDRESS = new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 18473);
    private static final int BIND_ATTEMPTS = 240;
    private static final Pattern REASONING = Pattern.compile("(thought|signature)-\\d");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    /** The body of each call of a model. */
    final List<JsonNode> modelCalls = new CopyOnWriteArrayList<>();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final HttpServer server = bind();

    RecordedServer() throws IOException, InterruptedException {
        server.createContext("/", this::answer);
        server.setExecutor(Thread::startVirtualThread);
        server.start();
    }

    /** Waits for the port while another build on this machine has it. */
    private static HttpServer bind() throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                return HttpServer.create(ADDRESS, 0);
            } catch (BindException e) {
                if (attempt == BIND_ATTEMPTS) {
                    throw new IOException("the released journals need " + ADDRESS + ", which is in use", e);
                }
                Thread.sleep(Duration.ofMillis(500));
            }
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            String path = exchange.getRequestURI().getPath();
            String method = exchange.getRequestMethod();
            if (path.startsWith("/v1/")) {
                modelCalls.add(JSON.readTree(body));
            }
            switch (path) {
                case "/v1/chat/completions" -> chatCompletion(exchange, JSON.readTree(body));
                case "/v1/messages" -> sendJson(exchange, 200, anthropicMessage(body));
                case "/v1/responses" -> sendJson(exchange, 200, openAiResponse(body));
                case "/mcp" -> mcp(exchange, JSON.readTree(body));
                case "/echo" -> send(exchange, 200, "text/plain", (method + " " + body).strip());
                default -> send(exchange, 404, "text/plain", "no such page");
            }
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    private void chatCompletion(HttpExchange exchange, JsonNode body) throws IOException, InterruptedException {
        JsonNode messages = body.path("messages");
        JsonNode last = messages.path(messages.size() - 1);
        String prompt = last.path("content").asString();
        if (body.path("model").asString().equals("down")) {
            sendJson(exchange, 503, "{error:{message:'Down for repairs'}}");
        } else if (last.path("role").asString().equals("tool")) {
            say(exchange, body, "results " + toolResults(messages) + " after " + reasoningIn(body.toString()), "stop");
        } else if (body.has("tools")) {
            callTools(exchange, body);
        } else if (body.has("response_format")) {
            boolean isSecondTry = messages.findValuesAsString("role").contains("assistant");
            say(exchange, body, isSecondTry ? "{\"score\": 7}" : "{\"score\": \"high\"}", "stop");
        } else {
            switch (prompt) {
                case "reject" -> sendJson(exchange, 400, "{error:{message:'That makes no sense'}}");
                case "throttle" -> sendJson(exchange, 429, "{error:{message:'Slow down'}}");
                case "truncate" -> say(exchange, body, "half a", "length");
                case "filter" -> say(exchange, body, "", "content_filter");
                case "break off" -> send(exchange, 200, "text/event-stream", chunks("one two "));
                case "hang" -> closed.await();
                case "count messages" -> say(exchange, body, messages.size() + " messages", "stop");
                default -> say(exchange, body, "fresh " + prompt, "stop");
            }
        }
    }

    private static String toolResults(JsonNode messages) {
        return messages.valueStream()
                .filter(message -> message.path("role").asString().equals("tool"))
                .map(message -> message.path("content").asString())
                .collect(joining("; "));
    }

    /** Names the reasoning that a request sent back, so that a program's output shows whether any was lost. */
    private static String reasoningIn(String request) {
        return REASONING
                .matcher(request)
                .results()
                .map(MatchResult::group)
                .sorted()
                .collect(joining(" "));
    }

    /** Calls the first tool twice in one turn. The tools of the recorded programs fail for a negative number. */
    private static void callTools(HttpExchange exchange, JsonNode body) throws IOException {
        String name = body.at("/tools/0/function/name").asString();
        reply(exchange, body, "", "tool_calls", """
                {reasoning_content:'thought-1', tool_calls:[
                  {index:0, id:'a', type:'function', function:{name:'%s', arguments:'{"n":21}'},
                   extra_content:{google:{thought_signature:'signature-1'}}},
                  {index:1, id:'b', type:'function', function:{name:'%s', arguments:'{"n":-1}'}}]}
                """.formatted(name, name));
    }

    private static void say(HttpExchange exchange, JsonNode body, String text, String finish) throws IOException {
        reply(exchange, body, text, finish, body.has("stream") ? "{}" : content(text));
    }

    private static void reply(HttpExchange exchange, JsonNode body, String streamed, String finish, String message)
            throws IOException {
        String ending =
                "{model:'m', usage:{prompt_tokens:30, completion_tokens:10}, choices:[{%s:%s, finish_reason:'%s'}]}"
                        .formatted(body.has("stream") ? "delta" : "message", message, finish);
        if (body.has("stream")) {
            send(exchange, 200, "text/event-stream", chunks(streamed) + event(ending) + "data: [DONE]\n\n");
        } else {
            sendJson(exchange, 200, ending);
        }
    }

    private static String chunks(String text) {
        return Pattern.compile("[^ ]+ ?")
                .matcher(text)
                .results()
                .map(word -> event("{choices:[{delta:" + content(word.group()) + "}]}"))
                .collect(joining());
    }

    private static String content(String text) {
        return JSON.createObjectNode().put("content", text).toString();
    }

    private static String event(String lenientJson) {
        return "data: " + JSON.readTree(lenientJson) + "\n\n";
    }

    private static String anthropicMessage(String request) {
        String usage = "type:'message', role:'assistant', model:'m', usage:{input_tokens:30, output_tokens:10}";
        return request.contains("tool_result")
                ? "{%s, stop_reason:'end_turn', content:[{type:'text', text:'done after %s'}]}"
                        .formatted(usage, reasoningIn(request))
                : """
                {%s, stop_reason:'tool_use', content:[
                  {type:'thinking', thinking:'thought-2', signature:'signature-2'},
                  {type:'tool_use', id:'a', name:'double', input:{n:21}}]}
                """.formatted(usage);
    }

    private static String openAiResponse(String request) {
        String output = request.contains("function_call_output")
                ? "{type:'message', role:'assistant', content:[{type:'output_text', text:'done after %s'}]}"
                        .formatted(reasoningIn(request))
                : """
                {type:'reasoning', id:'rs_1', summary:[{type:'summary_text', text:'thought-3'}], encrypted_content:'signature-3'},
                {type:'function_call', id:'fc_1', call_id:'a', name:'double', arguments:'{"n":21}'}
                """;
        return "{status:'completed', model:'m', usage:{input_tokens:30, output_tokens:10}, output:[%s]}"
                .formatted(output);
    }

    private static void mcp(HttpExchange exchange, JsonNode message) throws IOException {
        if (!message.has("id")) {
            exchange.sendResponseHeaders(exchange.getRequestMethod().equals("POST") ? 202 : 405, -1);
            return;
        }
        int n = message.at("/params/arguments/n").asInt(0);
        String outcome = switch (message.path("method").asString()) {
            case "initialize" ->
                "result:{protocolVersion:'2025-06-18', capabilities:{tools:{}}, serverInfo:{name:'calc', version:'1'}}";
            case "tools/list" -> """
                result:{tools:[{name:'triple', description:'Triples a number',
                  inputSchema:{type:'object', properties:{n:{type:'integer'}}, required:['n']}}]}
                """;
            case "tools/call" ->
                n < 0
                        ? "result:{isError:true, content:[{type:'text', text:'negative'}]}"
                        : "result:{content:[{type:'text', text:'%d'}]}".formatted(3 * n);
            default -> "error:{code:-32601, message:'Method not found'}";
        };
        sendJson(exchange, 200, "{jsonrpc:'2.0', id:%s, %s}".formatted(message.path("id"), outcome));
    }

    private static void sendJson(HttpExchange exchange, int status, String lenientJson) throws IOException {
        send(exchange, status, "application/json", JSON.readTree(lenientJson).toString());
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", type);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    @Override
    public void close() {
        closed.countDown();
        server.stop(0);
    }
}
