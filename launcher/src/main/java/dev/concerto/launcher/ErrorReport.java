package dev.concerto.launcher;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.text.BadInput;
import dev.concerto.text.Excerpts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;

/** Words a failure for the user, in terms of the program and never of Java. */
final class ErrorReport {
    private static final String OUT_OF_MEMORY =
            "error: out of memory; to allow more, set CONCERTO_JAVA_OPTS to a size such as -Xmx8g";
    private static final String STACK_OVERFLOW = "error: stack overflow: calls or values nest too deeply";
    private static final int MAX_CAUSES = 16;

    private ErrorReport() {}

    static String of(Throwable failure) {
        if (isOutOfMemory(failure)) {
            return OUT_OF_MEMORY;
        }
        return switch (failure) {
            case BadInput refusal -> refusal(refusal.getMessage());
            case PolyglotException e when e.isSyntaxError() -> refusal(message(e));
            case PolyglotException e
            when e.isResourceExhausted() && e.getGuestObject() == null ->
                message(e).toLowerCase(Locale.ROOT).contains("stack") ? STACK_OVERFLOW : OUT_OF_MEMORY;
            case PolyglotException e when e.isInternalError() || e.isHostException() -> internal(message(e));
            case PolyglotException e -> runTimeError(e);
            case StackOverflowError _ -> STACK_OVERFLOW;
            default -> internal(failure.toString());
        };
    }

    /** The JIT shares the program's heap, and reports its lack of room as a failure of its own. */
    private static boolean isOutOfMemory(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .anyMatch(cause -> cause instanceof OutOfMemoryError
                        || (cause instanceof PolyglotException e
                                && e.isInternalError()
                                && message(e).startsWith(OutOfMemoryError.class.getName())));
    }

    private static String message(PolyglotException failure) {
        return requireNonNullElse(failure.getMessage(), "the run failed");
    }

    /** A compiler's diagnostics bring their own labels. A file's name, such as errors.conc-ir, is not one. */
    private static String refusal(String message) {
        return message.matches("(?s)(error|warning)(: |\\[).*") ? message : "error: " + message;
    }

    private static String internal(String cause) {
        return "error: internal error, which is a fault in Concerto and not in your program: "
                + cause.lines().findFirst().orElse("");
    }

    private static String runTimeError(PolyglotException failure) {
        List<String> frames = new ArrayList<>();
        SourceSection place = failure.getSourceLocation();
        for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
            SourceSection location = frame.getSourceLocation();
            if (frame.isGuestFrame() && location != null && location.isAvailable()) {
                frames.add("  at " + frame.getRootName() + " (" + position(location) + ")");
                place = place != null && place.isAvailable() ? place : location;
            }
        }
        List<String> lines = new ArrayList<>(List.of("error: " + message(failure)));
        if (place != null && place.isAvailable()) {
            lines.add(" --> " + position(place));
            if (place.getSource().hasCharacters()) {
                lines.add(excerpt(place));
            }
        }
        lines.addAll(RepeatedFrames.collapse(frames));
        return String.join("\n", lines);
    }

    private static String position(SourceSection place) {
        return place.getSource().getName() + ":" + place.getStartLine()
                + (place.hasColumns() ? ":" + place.getStartColumn() : "");
    }

    private static String excerpt(SourceSection place) {
        Source source = place.getSource();
        String line = source.getCharacters(place.getStartLine()).toString();
        int end = place.getEndLine() == place.getStartLine() ? place.getEndColumn() : line.length();
        return Excerpts.underline(place.getStartLine(), line, place.getStartColumn() - 1, end);
    }
}
