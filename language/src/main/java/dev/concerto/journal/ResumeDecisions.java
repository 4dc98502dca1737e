package dev.concerto.journal;

import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * The choices that were given to {@code concerto resume}.
 *
 * @param answers by the ids of their questions
 * @param options those of the context that change, such as a budget
 */
public record ResumeDecisions(
        Map<String, JsonNode> answers, InDoubt inDoubt, boolean retryFailed, Map<String, String> options) {
    static final ResumeDecisions NONE = new ResumeDecisions(Map.of(), InDoubt.STOP, false, Map.of());

    /** What to do with an effect that may or may not have happened. */
    public enum InDoubt {
        STOP,
        RETRY,
        FAIL
    }
}
