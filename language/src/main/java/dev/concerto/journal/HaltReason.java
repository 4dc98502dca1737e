package dev.concerto.journal;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Why a journaled run stopped before its program did. */
public sealed interface HaltReason {
    record Question(String id, String channel, JsonNode payload) {}

    /** No task can go on until a question is answered. */
    record Paused(List<Question> questions) implements HaltReason {}

    /** A replay has used up the records of a run that never finished. */
    record Unfinished() implements HaltReason {}

    /** The process is exiting, or its standard output can no longer be written. */
    record Interrupted() implements HaltReason {}

    record Refused(String message) implements HaltReason {}
}
