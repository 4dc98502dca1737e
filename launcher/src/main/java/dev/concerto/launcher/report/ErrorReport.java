package dev.concerto.launcher.report;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.text.BadInput;
import dev.concerto.text.Excerpts;
import dev.concerto.text.InternalFailures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;

/** Formats a failure for the user, with positions in the program and no Java stack trace. */
public final class ErrorReport {
    private static final String OUT_OF_MEMORY =
            "error: out of memory; to allow more, set CONCERTO_JAVA_OPTS to a size such as -Xmx8g";
    private static final String STACK_OVERFLOW = "error: stack overflow: calls or values nest too deeply";
    /** Truffle says this, and loses the cause, when the heap fills up while the JIT is starting. */
    private static final String JIT_COULD_NOT_START = "Compiler initialization failed cannot continue";

    private static final int MAX_CAUSES = 16;

    private ErrorReport() {}

    public static String of(Throwable failure) {
        if (causes(failure).anyMatch(ErrorReport::isThreadRefusal)) {
            return "error: " + InternalFailures.NO_THREAD;
        }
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
            case PolyglotException e -> ("error: " + message(e) + "\n" + details(e)).stripTrailing();
            case StackOverflowError _ -> STACK_OVERFLOW;
            default -> internal(failure.toString());
        };
    }

    /**
     * Searches the causes too: the JIT shares the program's heap, and wraps an OutOfMemoryError in an internal error.
     */
    private static boolean isOutOfMemory(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof OutOfMemoryError
                        || (cause instanceof PolyglotException e
                                && e.isInternalError()
                                && (message(e).startsWith(OutOfMemoryError.class.getName())
                                        || message(e).contains(JIT_COULD_NOT_START))));
    }

    /** Whether the running program threw it. False for a syntax error, an exhausted resource or a bug in Concerto. */
    public static boolean isProgramsOwn(PolyglotException failure) {
        return !failure.isSyntaxError()
                && !failure.isInternalError()
                && !failure.isHostException()
                && !(failure.isResourceExhausted() && failure.getGuestObject() == null);
    }

    public static String message(PolyglotException failure) {
        return requireNonNullElse(failure.getMessage(), "the run failed");
    }

    /**
     * Adds {@code error: } unless the message is a compiler diagnostic, which has a severity label already. A message
     * that starts with a file name such as errors.conc-ir is not one.
     */
    private static String refusal(String message) {
        return message.matches("(?s)(\\e|(error|warning)(: |\\[)).*") ? message : "error: " + message;
    }

    private static String internal(String cause) {
        return "error: internal error, which is a fault in Concerto and not in your program: "
                + cause.lines().findFirst().orElse("");
    }

    /** The position, source line and stack trace of a run-time error. */
    public static String details(PolyglotException failure) {
        List<String> lines = new ArrayList<>();
        placeOf(failure).ifPresent(place -> {
            lines.add(" --> " + position(place));
            if (place.getSource().hasCharacters()) {
                lines.add(excerpt(place));
            }
        });
        lines.addAll(RepeatedFrames.collapse(guestFrames(failure)
                .map(frame -> "  at " + frame.getRootName() + " (" + position(frame.getSourceLocation()) + ")")
                .toList()));
        return String.join("\n", lines);
    }

    public static Optional<String> position(PolyglotException failure) {
        return placeOf(failure).map(ErrorReport::position);
    }

    static Optional<SourceSection> placeOf(PolyglotException failure) {
        return Optional.ofNullable(failure.getSourceLocation())
                .filter(SourceSection::isAvailable)
                .or(() -> guestFrames(failure).findFirst().map(PolyglotException.StackFrame::getSourceLocation));
    }

    private static Stream<PolyglotException.StackFrame> guestFrames(PolyglotException failure) {
        return StreamSupport.stream(failure.getPolyglotStackTrace().spliterator(), false)
                .filter(frame -> frame.isGuestFrame()
                        && frame.getSourceLocation() != null
                        && frame.getSourceLocation().isAvailable());
    }

    private static String position(SourceSection place) {
        return place.getSource().getName() + ":" + place.getStartLine()
                + (place.hasColumns() ? ":" + column(place) : "");
    }

    /** Counts code points, as the compiler does, if the source text is available. */
    static int column(SourceSection place) {
        if (!place.getSource().hasCharacters()) {
            return place.getStartColumn();
        }
        int start = place.getCharIndex();
        return Character.codePointCount(place.getSource().getCharacters(), start - place.getStartColumn() + 1, start)
                + 1;
    }

    private static String excerpt(SourceSection place) {
        Source source = place.getSource();
        String line = source.getCharacters(place.getStartLine()).toString();
        int end = place.getEndLine() == place.getStartLine() ? place.getEndColumn() : line.length();
        return Excerpts.underline(place.getStartLine(), line, place.getStartColumn() - 1, end);
    }

    private static boolean isThreadRefusal(Throwable failure) {
        return InternalFailures.isThreadRefusal(failure)
                || (failure instanceof PolyglotException e
                        && e.isResourceExhausted()
                        && message(e).contains("native thread"));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }
}
