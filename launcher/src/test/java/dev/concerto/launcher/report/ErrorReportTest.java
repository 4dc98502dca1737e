package dev.concerto.launcher.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failures that no program can provoke at will. */
class ErrorReportTest {
    @Test
    void aFullHeapIsRecognizedBehindAnotherFailure() {
        String report = ErrorReport.of(new AssertionError("the compiler failed", new OutOfMemoryError()));
        assertTrue(report.startsWith("error: out of memory"), report);
    }

    @Test
    void aStackOverflowIsNoInternalError() {
        assertTrue(ErrorReport.of(new StackOverflowError()).startsWith("error: stack overflow"));
    }

    @Test
    void anInternalErrorIsOneLine() {
        String report = ErrorReport.of(new IllegalStateException("first\nsecond"));
        assertTrue(report.matches("error: internal error.*first"), report);
    }

    @ParameterizedTest
    @CsvSource({"error: x, error: x", "error[E1]: x, error[E1]: x", "errors.conc-ir: x, error: errors.conc-ir: x"})
    void aRefusalIsLabelledOnce(String message, String report) {
        assertEquals(report, ErrorReport.of(new BadInput(message)));
    }
}
