package dev.concerto.journal;

import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Resource;

/** How far back a failed run goes to be tried again: over nothing that changed the world or cost anything. */
final class RetryPoint {

    private RetryPoint() {}

    /** The first record to give up: the one after the last real effect, or that effect's reply if it is a failure. */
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
