package dev.concerto.journal;

import dev.concerto.host.ModelCall;
import dev.concerto.host.Request;
import dev.concerto.text.Json;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A request as a journal holds it. Replays compare this form, so a change to it needs a new format version. */
public final class RequestJson {
    /** The requests that cost nothing, take no time and change nothing but the screen. */
    public static final Set<String> TRIVIAL_KINDS =
            Set.of("print", "eprint", "now", "random_bytes", "random_bits", "variable", "environment");

    private RequestJson() {}

    public static ObjectNode write(Request request) {
        return switch (request) {
            case Request.Print print -> of(print.toError() ? "eprint" : "print").put("text", print.text());
            case Request.Now _ -> of("now");
            case Request.RandomBytes(int count) -> of("random_bytes").put("count", (long) count);
            case Request.RandomBits _ -> of("random_bits");
            case Request.ReadVariable(String name) -> of("variable").put("name", name);
            case Request.ReadLine _ -> of("read_line");
            case Request.ReadEnvironment _ -> of("environment");
            case Request.FileAccess access ->
                of("file")
                        .put("action", access.action().name().toLowerCase(Locale.ROOT))
                        .put("path", access.path())
                        .put("content", access.content());
            case Request.ProjectFile file -> write(file.access()).put("folder", file.folder());
            case Request.LoadStore(String path) -> of("load_store").put("path", path);
            case Request.ChangeStore change ->
                of("change_store").put("path", change.path()).set("changes", change.changes());
            case Request.Sleep(long millis) -> of("sleep").put("millis", millis);
            case Request.Deadline(long millis) -> of("deadline").put("millis", millis);
            case Request.Ask ask -> of("ask").put("channel", ask.channel()).set("payload", ask.payload());
            case Request.Embedder _ -> of("embedder");
            case Request.Http http ->
                of("http")
                        .put("method", http.method())
                        .put("url", http.url())
                        .put("body", http.body())
                        .put("timeout", http.timeoutMillis())
                        .set("headers", Json.sorted(http.headers()));
            case Request.GuardedHttp http ->
                write(http.request()).set("allowed_hosts", Json.strings(new TreeSet<>(http.allowedHosts())));
            case Request.Shell shell ->
                of("shell")
                        .put("command", shell.command())
                        .put("directory", shell.directory())
                        .put("timeout", shell.timeoutMillis());
            case Request.StartAgent start ->
                of("start_agent")
                        .put("agent", start.agent())
                        .put("directory", start.directory())
                        .set("command", Json.strings(start.command()))
                        .set("variables", Json.sorted(start.variables()));
            case Request.AgentLine line ->
                of("agent_line").put("agent", line.agent()).put("line", line.line());
            case Request.StopAgent(String agent) -> of("stop_agent").put("agent", agent);
            case Request.Chat(ModelCall call) -> call("chat", call);
            case Request.OpenStream(ModelCall call) -> call("stream", call);
            case Request.NextChunk next ->
                of("chunk").put("stream", next.stream().toString());
            case Request.CloseStream close ->
                of("close_stream").put("stream", close.stream().toString());
            case Request.ListMcpTools list -> mcp("mcp_tools", list.server());
            case Request.CallMcpTool call ->
                mcp("mcp_call", call.server()).put("tool", call.tool()).set("arguments", call.arguments());
            case Request.Resumption resumption -> write(resumption.next());
        };
    }

    private static ObjectNode of(String kind) {
        return Json.object().put("kind", kind);
    }

    private static ObjectNode mcp(String kind, Request.McpEndpoint server) {
        return of(kind).put("server", server.name())
                .put("timeout", server.timeoutMillis())
                .set("config", server.config());
    }

    private static ObjectNode call(String kind, ModelCall call) {
        ObjectNode json = of(kind).put("caller", call.caller()).put("model", call.model());
        ArrayNode messages = json.putArray("messages");
        call.messages().forEach(message -> messages.add(MessageJson.write(message)));
        ArrayNode tools = json.putArray("tools");
        call.tools()
                .forEach(tool -> tools.addObject()
                        .put("name", tool.name())
                        .put("description", tool.description())
                        .set("parameters", tool.parameters()));
        ModelCall.Output output = call.output();
        if (output != null) {
            json.putObject("output").put("name", output.name()).set("schema", output.schema());
        }
        return json.set("settings", call.settings())
                .put("timeout", call.timeoutMillis())
                .put("connection", call.connection().name())
                .set("config", call.connection().config());
    }
}
