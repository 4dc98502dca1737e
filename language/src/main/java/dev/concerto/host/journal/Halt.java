package dev.concerto.host.journal;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** Why a journaled run stopped before its program did. */
public sealed interface Halt {
    record Question(String id, String channel, JsonNode payload) {}

    /** No task can go on until a question is answered. */
    record Paused(List<Question> questions) implements Halt {}

    /** A replay has come to the end of a recording that has no end. */
    record Unfinished() implements Halt {}

    /** The process is going down, or its output is lost. */
    record Interrupted() implements Halt {}

    record Refused(String message) implements Halt {}
}
