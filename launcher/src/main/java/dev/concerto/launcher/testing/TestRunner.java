package dev.concerto.launcher.testing;

import dev.concerto.launcher.report.ErrorReport;
import dev.concerto.launcher.run.PolyglotContexts;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Runs each test in a context of its own. The contexts share an engine, which compiles the source once. */
public final class TestRunner implements AutoCloseable {
    private final CommandSession session;
    private final Source source;
    private final RunOptionValues options;
    private final OutputStream testOutput;
    private final Engine engine;

    public TestRunner(CommandSession session, Source source, RunOptionValues options) {
        this.session = session;
        this.source = source;
        this.options = options;
        this.testOutput = options.isOn(RunOption.QUIET) ? OutputStream.nullOutputStream() : session.out();
        this.engine = PolyglotContexts.sharedEngine(session);
    }

    /** Lists the program's tests. If it does not compile, throws the same error as {@code concerto run}. */
    public List<DeclaredTest> list() {
        List<DeclaredTest> tests = new ArrayList<>();
        try (Context context = open(RunOption.LIST_TESTS, "true")) {
            for (JsonNode test : Json.parse(context.eval(source).asString())) {
                tests.add(new DeclaredTest(
                        tests.size(), Json.text(test, "description", ""), Json.text(test, "expected_failure")));
            }
        }
        return tests;
    }

    public TestResult run(DeclaredTest test) {
        long start = System.nanoTime();
        TestResult.Failure failure;
        try (Context context = open(RunOption.TEST, Integer.toString(test.index()))) {
            context.eval(source);
            failure = test.expectedFailure() == null
                    ? null
                    : new TestResult.Failure("expected failure but test passed", "", "");
        } catch (PolyglotException e) {
            failure = judge(e, test.expectedFailure());
        }
        return new TestResult(test, Duration.ofNanos(System.nanoTime() - start), failure);
    }

    private static TestResult.@Nullable Failure judge(PolyglotException error, @Nullable String expected) {
        if (!ErrorReport.isProgramsOwn(error)) {
            return new TestResult.Failure(ErrorReport.of(error).replaceFirst("^error: ", ""), "", "");
        }
        String message = ErrorReport.message(error);
        if (expected != null && message.contains(expected)) {
            return null;
        }
        return new TestResult.Failure(
                expected == null ? message : "expected a failure with " + Json.quote(expected) + ", got: " + message,
                ErrorReport.position(error).map(position -> "at " + position).orElse(""),
                ErrorReport.details(error));
    }

    private Context open(RunOption option, String value) {
        return PolyglotContexts.builder(
                        session, options.with(option, value), session.terminal().environment())
                .engine(engine)
                .in(InputStream.nullInputStream())
                .out(testOutput)
                .build();
    }

    @Override
    public void close() {
        engine.close();
    }
}
