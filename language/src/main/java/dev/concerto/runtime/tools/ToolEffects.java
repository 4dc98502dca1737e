package dev.concerto.runtime.tools;

import dev.concerto.host.Reply;
import dev.concerto.host.ToolPermissions;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.Shell;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ResultValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Turns each method of {@code std::tools} into a request to the host. */
record ToolEffects(ProgramDefinitions program, Scheduler scheduler, ToolPermissions permissions) {
    private static final long DEFAULT_TIMEOUT_MILLIS = 30_000;

    ResultValue run(String method, JsonNode arguments) {
        return switch (method) {
            case "HttpTool.get" -> http("GET", arguments, null);
            case "HttpTool.post" -> http("POST", arguments, Json.write(arguments.path("body")));
            case "FileTool.read" -> file(FileRequest.FileAction.READ, arguments);
            case "FileTool.exists" -> file(FileRequest.FileAction.EXISTS, arguments);
            case "FileTool.write" -> {
                ResultValue written = file(FileRequest.FileAction.WRITE, arguments);
                yield written.isOk() ? ResultValue.ok(true) : written;
            }
            case "ShellTool.exec" -> shell(arguments);
            default -> throw new IllegalArgumentException(method + " is declared but has no effect");
        };
    }

    private ResultValue http(String method, JsonNode arguments, @Nullable String body) {
        Map<String, String> headers = new LinkedHashMap<>();
        arguments
                .path("headers")
                .properties()
                .forEach(
                        header -> headers.put(header.getKey(), header.getValue().stringValue()));
        if (body != null && headers.keySet().stream().noneMatch("Content-Type"::equalsIgnoreCase)) {
            headers.put("Content-Type", "application/json");
        }
        Reply reply = scheduler.await(new WebRequest.GuardedHttp(
                new WebRequest.Http(method, Json.text(arguments, "url", ""), headers, body, DEFAULT_TIMEOUT_MILLIS),
                permissions.allowedHosts()));
        return reply instanceof Reply.Data(JsonNode response)
                ? ResultValue.ok(program.decode(response, TypeRef.named("HttpResponse")))
                : EffectResults.result(reply);
    }

    private ResultValue file(FileRequest.FileAction action, JsonNode arguments) {
        var access = new FileRequest.FileAccess(
                action, Json.text(arguments, "path", ""), Json.text(arguments, "content", ""));
        return EffectResults.result(
                scheduler.perform(new FileRequest.ProjectFile(permissions.projectFolder(), access)));
    }

    private ResultValue shell(JsonNode arguments) {
        return EffectResults.result(scheduler.await(new Shell(
                Json.text(arguments, "command", ""),
                permissions.projectFolder(),
                Math.max(1, Json.integer(arguments, "timeout_ms", DEFAULT_TIMEOUT_MILLIS)))));
    }
}
