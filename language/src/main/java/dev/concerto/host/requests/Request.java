package dev.concerto.host.requests;

import dev.concerto.text.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * One effect that a program asks for. No method has a default, so the compiler names what a new record leaves out, and
 * no wrapper of the host needs a list of requests.
 */
public sealed interface Request {
    /** The record's constant of this type, which {@link EffectKinds} also finds when it reads a journal. */
    EffectKind kind();

    /** Whether it may be made again when a crash has left open whether it happened. */
    boolean isSafeToRepeat();

    /** Adds its fields as a journal holds them. Replays compare this form, so a change needs a new format version. */
    ObjectNode addFields(ObjectNode json);

    static ObjectNode toJson(Request request) {
        return request.addFields(Json.object().put("kind", request.kind().word()));
    }

    /** An effect that is carried out at once, while no other task runs. */
    sealed interface Immediate extends Request permits Release, SystemRequest, FileRequest, StoreRequest {}

    /** Frees a stream or a process. It is never recorded, because it also happens while a run is torn down. */
    sealed interface Release extends Immediate permits StreamRequest.CloseStream, AgentRequest.StopAgent {}

    /** An effect for which a task waits while others run. */
    sealed interface Awaited extends Request
            permits Resumption,
                    TimerRequest,
                    AnswerRequest,
                    WebRequest,
                    Shell,
                    McpRequest,
                    ModelRequest,
                    StreamRequest.NextChunk,
                    AgentRequest.StartAgent,
                    AgentRequest.AgentLine {
        /** What the task is doing, for the log of {@code --debug}: "waits 50 ms". It quotes no prompt and no URL. */
        String activity();
    }

    /** Sent after a resume, to reopen a stream or restart an agent that the crash ended. It stands for {@link #next}. */
    sealed interface Resumption extends Awaited permits StreamRequest.ResumeStream, AgentRequest.ResumeAgent {
        /** The request that the program made. */
        Awaited next();

        @Override
        default EffectKind kind() {
            return next().kind();
        }

        @Override
        default boolean isSafeToRepeat() {
            return next().isSafeToRepeat();
        }

        @Override
        default ObjectNode addFields(ObjectNode json) {
            return next().addFields(json);
        }

        @Override
        default String activity() {
            return next().activity();
        }
    }
}
