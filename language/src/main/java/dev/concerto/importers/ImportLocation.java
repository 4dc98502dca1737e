package dev.concerto.importers;

import dev.concerto.ir.SourceSpan;
import dev.concerto.text.BadInput;
import dev.concerto.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * A location in an imported file, for error messages.
 *
 * @param span null in a binary file
 * @param within the enclosing function or definition, or empty
 */
public record ImportLocation(String file, @Nullable SourceSpan span, String within) {
    public ImportLocation at(@Nullable SourceSpan other) {
        return new ImportLocation(file, other == null ? span : other, within);
    }

    public ImportLocation in(String function) {
        return new ImportLocation(file, span, function);
    }

    public BadInput refuse(String problem) {
        return new BadInput(file + (span == null ? "" : ":" + span.line() + ":" + span.column()) + ": "
                + (within.isEmpty() ? "" : "in " + quote(within) + ": ") + problem);
    }

    /** Quotes a name from the file so that it is safe to show in a message. */
    public static String quote(String name) {
        return "`" + Excerpts.shorten(name, 80).replaceAll("\\p{Cc}", "\uFFFD") + "`";
    }
}
