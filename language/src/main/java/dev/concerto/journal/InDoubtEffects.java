package dev.concerto.journal;

import dev.concerto.host.Reply;
import dev.concerto.host.Request;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The effects that change the world, and so cannot simply be made again when nobody knows how they ended. */
final class InDoubtEffects {
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final String TOOL_ERROR = "ToolError::ExecutionFailed";

    private InDoubtEffects() {}

    static boolean surrounds(Request request) {
        return errorType(request) != null;
    }

    static Reply failure(Request request) {
        return new Reply.Failed(
                String.valueOf(errorType(request)),
                "the run was cut off during " + Subjects.of(RequestJson.write(request))
                        + ", which may or may not have happened",
                true);
    }

    private static @Nullable String errorType(Request request) {
        return switch (request) {
            case Request.FileAccess access ->
                switch (access.action()) {
                    case WRITE, WRITE_BYTES, APPEND, REMOVE -> "FsError";
                    case READ, EXISTS, LIST, SIZE, MAKE_FOLDER -> null;
                };
            case Request.ProjectFile file -> surrounds(file.access()) ? TOOL_ERROR : null;
            case Request.Http http ->
                READING_METHODS.contains(http.method().toUpperCase(Locale.ROOT)) ? null : "HttpError";
            case Request.GuardedHttp http -> surrounds(http.request()) ? TOOL_ERROR : null;
            case Request.Shell _, Request.CallMcpTool _ -> TOOL_ERROR;
            case Request.StartAgent _, Request.AgentLine _ -> "AgentError";
            default -> null;
        };
    }

    /** Whether a process carries it out, which Ctrl-C may reach before it reaches us. */
    static boolean usesProcess(Request request) {
        return request instanceof Request.Shell
                || request instanceof Request.StartAgent
                || request instanceof Request.AgentLine
                || request instanceof Request.ListMcpTools
                || request instanceof Request.CallMcpTool;
    }
}
