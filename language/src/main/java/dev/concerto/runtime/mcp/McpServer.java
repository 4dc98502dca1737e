package dev.concerto.runtime.mcp;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.nodes.Node;
import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.McpRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.models.CallFailed;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A declared MCP server. It is connected lazily, when code calls it or a model is offered its tools. */
public final class McpServer extends DeclaredObject implements ToolSource {
    private static final long DEFAULT_TIMEOUT_MILLIS = 30_000;
    private static final TypeRef TEXT = TypeRef.named("String");

    private final ProgramDefinitions program;
    private final RunServices services;
    private final McpRequest.McpEndpoint endpoint;
    private final Map<String, DeclaredTool> declared = new LinkedHashMap<>();
    private @Nullable McpToolCatalog catalog;

    public McpServer(IrModule.McpServer definition, ProgramDefinitions program, RunServices services) {
        super("mcp", "Tool", definition.name());
        this.program = program;
        this.services = services;
        endpoint = new McpRequest.McpEndpoint(
                name(),
                definition.config(),
                AttemptPolicy.secondsAsMillis(definition.config(), "timeout", DEFAULT_TIMEOUT_MILLIS));
        for (IrFunction tool : definition.tools()) {
            declared.put(tool.name(), new DeclaredTool(tool, program));
        }
    }

    @Override
    public String typeName() {
        return name();
    }

    /** The tools that code can call. */
    public List<String> toolNames() {
        return List.copyOf(declared.keySet());
    }

    /** A tool that is not declared to give a Result throws its error. */
    public Object call(String toolName, List<Object> arguments, Node place) {
        DeclaredTool tool = requireNonNull(declared.get(toolName));
        ObjectNode named = tool.arguments(arguments, place);
        String refusal = services.options().tools().refusal(name(), toolName);
        ResultValue result = refusal != null
                ? ResultValue.err(ErrorValue.of(ErrorType.PERMISSION_DENIED, refusal))
                : run(tool, named);
        if (tool.givesResult()) {
            return result;
        }
        if (!result.isOk()) {
            throw new Thrown(result.value(), place);
        }
        return result.value();
    }

    @Override
    public List<Offer> offers() {
        boolean offline = services.options().modelMode() == ModelMode.OFFLINE;
        if (declared.isEmpty()) {
            return offline
                    ? List.of()
                    : catalog().tools().stream().map(this::offer).toList();
        }
        return declared.values().stream()
                .map(tool -> offer(tool, offline ? null : catalog().toolFor(tool)))
                .toList();
    }

    private Offer offer(DeclaredTool tool, @Nullable RemoteTool remote) {
        return new Offer(
                name(),
                tool.name(),
                tool.description().isEmpty() && remote != null ? remote.description() : tool.description(),
                remote == null ? tool.parameters() : remote.withDescriptions(tool.parameters()),
                arguments -> run(tool, tool.validated(arguments)));
    }

    private Offer offer(RemoteTool tool) {
        return new Offer(
                name(),
                tool.name(),
                tool.description(),
                tool.parameters(),
                arguments -> arguments.isObject()
                        ? attempt(() -> send(tool, arguments, TEXT))
                        : ResultValue.err(ErrorValue.of(
                                ErrorType.TOOL, "the arguments must be an object, not " + Json.kindOf(arguments))));
    }

    private ResultValue run(DeclaredTool tool, JsonNode arguments) {
        return attempt(() -> {
            RemoteTool remote = catalog().toolFor(tool);
            return send(remote, remote.respelt(arguments), tool.resultType());
        });
    }

    private static ResultValue attempt(Supplier<Object> call) {
        try {
            return ResultValue.ok(call.get());
        } catch (CallFailed e) {
            return ResultValue.err(e.error());
        }
    }

    private Object send(RemoteTool tool, JsonNode arguments, TypeRef type) {
        var output =
                new ToolOutput(await(new McpRequest.CallMcpTool(endpoint, tool.name(), tool.withoutNulls(arguments))));
        String shown = "`" + name() + "." + tool.name() + "`";
        if (output.isError()) {
            throw executionFailed(shown + " failed" + (output.text().isEmpty() ? "" : ": " + output.text()));
        }
        try {
            return output.as(type, program);
        } catch (SchemaMismatch e) {
            throw executionFailed("the result of " + shown + " is not the declared " + type + ": " + e.getMessage());
        }
    }

    private static CallFailed executionFailed(String message) {
        return new CallFailed(ErrorValue.of(ErrorType.EXECUTION_FAILED, message));
    }

    private McpToolCatalog catalog() {
        McpToolCatalog known = catalog;
        if (known == null) {
            known = new McpToolCatalog(name(), await(new McpRequest.ListMcpTools(endpoint)));
            known.check(declared.values());
            catalog = known;
        }
        return known;
    }

    private JsonNode await(Request.Awaited request) {
        Reply reply = services.scheduler().await(request);
        if (reply instanceof Reply.Failed failed) {
            ErrorValue error = EffectResults.error(failed);
            throw new CallFailed(
                    error.type() == ErrorType.TIMEOUT
                            ? error.with("timeout_seconds", Math.ceilDiv(endpoint.timeoutMillis(), 1000))
                            : error);
        }
        return ((Reply.Data) reply).value();
    }
}
