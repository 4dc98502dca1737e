package dev.concerto.importers;

import dev.concerto.ir.Span;
import dev.concerto.text.BadInput;
import dev.concerto.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * Where a file is at fault.
 *
 * @param span null in a file that is not text
 * @param within the function or definition, or nothing
 */
public record Place(String file, @Nullable Span span, String within) {
    public Place at(@Nullable Span other) {
        return new Place(file, other == null ? span : other, within);
    }

    public Place in(String function) {
        return new Place(file, span, function);
    }

    public BadInput refuse(String problem) {
        return new BadInput(file + (span == null ? "" : ":" + span.line() + ":" + span.column()) + ": "
                + (within.isEmpty() ? "" : "in " + quote(within) + ": ") + problem);
    }

    /** A name from the file, fit for a message. */
    public static String quote(String name) {
        return "`" + Excerpts.shorten(name, 80).replaceAll("\\p{Cc}", "\uFFFD") + "`";
    }
}
