package dev.concerto.journal;

import dev.concerto.text.Json;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/**
 * One record of a journal, with API keys still redacted.
 *
 * @param number its line, from 1
 * @param at milliseconds since the epoch
 */
public record JournalRecord(long number, Type type, long at, JsonNode fields) {
    /** Each is written in lower case. */
    public enum Type {
        /** The first record: a {@link RunSpec}. */
        JOURNAL,
        /** An effect that is safe to repeat, with its request and its reply. */
        CALL,
        /** An effect has begun, with its request. */
        START,
        /** An effect's reply has reached the program. */
        DONE,
        CANCEL,
        /** A task was stopped at its time limit while it was computing. */
        OVERDUE,
        PAUSE,
        /** A new process has resumed the run. */
        RESUME,
        /** That process has restarted the effects that were in flight. */
        RELAUNCH,
        /** The program has returned or failed. */
        END;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The id of the record's effect. */
    public String id() {
        return Json.text(fields, "id", "");
    }

    public JsonNode request() {
        return fields.path("request");
    }

    public JsonNode reply() {
        return fields.path("reply");
    }
}
