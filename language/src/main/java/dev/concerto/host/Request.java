package dev.concerto.host;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What a program asks of the world. Each record says what its reply holds when it does not fail. */
public sealed interface Request {
    sealed interface Immediate extends Request {}

    sealed interface Awaited extends Request {}

    /** Writes to standard output, or to standard error. */
    record Print(String text, boolean toError) implements Immediate {}

    /** Milliseconds since the epoch. */
    record Now() implements Immediate {}

    /** Bytes of secure randomness, as a hexadecimal string. */
    record RandomBytes(int count) implements Immediate {}

    /** 64 random bits, as a number. */
    record RandomBits() implements Immediate {}

    /** A variable's value as a string, or null. */
    record ReadVariable(String name) implements Immediate {}

    /** The next line of standard input, or null at its end. */
    record ReadLine() implements Immediate {}

    /** All variables, as an object sorted by name. */
    record ReadEnvironment() implements Immediate {}

    /** Text for READ, sorted names for LIST, a number for SIZE, a boolean for EXISTS, else null. Fails as FsError. */
    record FileAccess(FileAction action, String path, String content) implements Immediate {}

    enum FileAction {
        READ,
        WRITE,
        APPEND,
        EXISTS,
        LIST,
        REMOVE,
        SIZE,
        /** Like WRITE, with the content in Base64. */
        WRITE_BYTES,
        MAKE_FOLDER
    }

    /** Reaches a persistent hashmap's file, which stays locked until the host closes. Fails as FsError. */
    sealed interface StoreAccess extends Immediate {
        String path();
    }

    /** An array of the entries, each a pair of a key and a value. A file that does not exist has none. */
    record LoadStore(String path) implements StoreAccess {}

    /** Saves an array of changes, all or none. They hold final values, so sending them twice does no harm. */
    record ChangeStore(String path, JsonNode changes) implements StoreAccess {}

    /** Lets go of a stream that will not be read to its end. */
    record CloseStream(EffectId stream) implements Immediate {}

    /** Like its {@code access}, for a path that must stay inside {@code folder}. Fails as ToolError. */
    record ProjectFile(String folder, FileAccess access) implements Immediate {}

    /** Ends an agent's process, if it has one. */
    record StopAgent(String agent) implements Immediate {}

    /** Completes, with nothing, after its time. */
    sealed interface Timer extends Awaited {
        long millis();
    }

    record Sleep(long millis) implements Timer {}

    /** The timer of a time limit. Unlike a sleep, it is not something that the run waits for. */
    record Deadline(long millis) implements Timer {}

    /** An awaited emit: the answer as JSON, or an EmitError. */
    record Ask(String channel, JsonNode payload) implements Awaited {}

    /** Completes, with nothing, once work of the embedding program has opened the latch. */
    record Embedder(CountDownLatch done) implements Awaited {}

    /** An object with {@code status}, {@code body} and {@code headers}, whatever the status. Fails as HttpError. */
    record Http(
            String method,
            String url,
            Map<String, String> headers,
            @Nullable String body,
            long timeoutMillis) implements Awaited {}

    /** Like its {@code request}, but only to public addresses and to {@code allowedHosts}. Fails as ToolError. */
    record GuardedHttp(Http request, Set<String> allowedHosts) implements Awaited {}

    /** The standard output of a command line for {@code sh}, as a string. Fails as ToolError. */
    record Shell(String command, String directory, long timeoutMillis) implements Awaited {}

    /** True if it started a process, false if the agent has one already. {@code variables} add to the run's. */
    record StartAgent(String agent, List<String> command, Map<String, String> variables, String directory)
            implements Awaited {}

    /** Sends {@code line} unless it is null, and gives the next line that the agent writes. Fails as AgentError. */
    record AgentLine(String agent, @Nullable String line) implements Awaited {}

    /** One turn of a model: a {@link Reply.Answer}. */
    record Chat(ModelCall call) implements Awaited {}

    /** Completes, with nothing, once the provider has accepted the call. The stream is named by this effect's id. */
    record OpenStream(ModelCall call) implements Awaited {}

    /** The next piece of text as a string, or at the end the whole {@link Reply.Answer}. */
    record NextChunk(EffectId stream) implements Awaited {}

    /** How an MCP server is reached. {@code config} has the keys of its table in the manifest. */
    record McpEndpoint(String name, JsonNode config, long timeoutMillis) {}

    /** An array of the server's tools, each as MCP describes it. Fails as ToolError or TimeoutError. */
    record ListMcpTools(McpEndpoint server) implements Awaited {}

    /** MCP's result of a call, also one with {@code isError}. Fails as ToolError or TimeoutError. */
    record CallMcpTool(McpEndpoint server, String tool, JsonNode arguments) implements Awaited {}

    /** Stands in for a request whose stream or process ended with an earlier life of the run. Programs make none. */
    sealed interface Resumption extends Awaited {
        Awaited next();
    }

    /** Makes {@code call} again, and gives the first piece after the text that was {@code seen}. */
    record ResumeStream(ModelCall call, String seen, NextChunk next) implements Resumption {}

    /** A line to an agent, if one was sent, and the line that came back. */
    record Exchange(AgentLine sent, String received) {}

    /** Starts the agent and repeats the exchanges. If it leaves its earlier {@code dialogue}, that line is the reply. */
    record ResumeAgent(StartAgent start, List<Exchange> setup, List<Exchange> dialogue, AgentLine next)
            implements Resumption {}
}
