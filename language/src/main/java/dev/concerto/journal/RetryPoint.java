package dev.concerto.journal;

import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Resource;

/**
 * Finds where {@code --retry-failed} rewinds to. It never goes back past an effect that changed something or cost
 * money.
 */
final class RetryPoint {

    private RetryPoint() {}

    /**
     * The first record to discard: the one after the last effect that is not trivial, or that effect's reply if it
     * failed.
     */
    static long pointIn(JournalReader reader) {
        long point = 2;
        for (JournalRecord entry = reader.next(); entry != null; entry = reader.next()) {
            boolean isHarmless = switch (entry.type()) {
                case CANCEL, END -> true;
                case CALL -> new RecordedRequest(entry.request()).uses(Resource::isTrivial);
                default -> false;
            };
            if (!isHarmless) {
                point = entry.reply().has("error") ? entry.number() : entry.number() + 1;
            }
        }
        return point;
    }
}
