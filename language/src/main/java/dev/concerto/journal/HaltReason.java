package dev.concerto.journal;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Why a journaled run stopped before its program did. */
public sealed interface HaltReason {
    record Question(String id, String channel, JsonNode payload) {}

    /** No task can go on until a question is answered. */
    record Paused(List<Question> questions) implements HaltReason {}

    /** A replay has come to the end of a recording that has no end. */
    record Unfinished() implements HaltReason {}

    /** The process is going down, or its output is lost. */
    record Interrupted() implements HaltReason {}

    record Refused(String message) implements HaltReason {}
}
