package dev.concerto.host.journal;

import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What the person who resumes a run has decided. The answers are by the ids of their questions. */
public record Decisions(Map<String, JsonNode> answers, InDoubt inDoubt) {
    static final Decisions NONE = new Decisions(Map.of(), InDoubt.STOP);

    /** What becomes of an effect that may or may not have happened. */
    public enum InDoubt {
        STOP,
        RETRY,
        FAIL
    }
}
