package dev.concerto.launcher.commands;

import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.files.OutputFile;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.options.RunFlags;
import dev.concerto.launcher.report.MessageWording;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.testing.DeclaredTest;
import dev.concerto.launcher.testing.JunitXml;
import dev.concerto.launcher.testing.TestResult;
import dev.concerto.launcher.testing.TestRunner;
import dev.concerto.options.RunOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code concerto test}. */
@Command(name = "test", description = "Run a program's @test functions.", sortOptions = false, sortSynopsis = false)
final class TestCommand implements Callable<Integer> {
    private final CommandSession session;
    private final RunFlags flags = new RunFlags(Map.of(
            RunOption.QUIET,
            "Print only the result and the failures.",
            RunOption.DEBUG,
            "Show each failure's line and stack, and trace model calls."));

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(names = "--filter", paramLabel = "TEXT", description = "Run the tests whose description holds this text.")
    String filter = "";

    @Mixin
    CommandSpec modes = flags.mixin(RunOption.QUIET, RunOption.DEBUG);

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    @Nullable
    String junit;

    @Option(names = "--live", description = "Send model calls that are not mocked to their providers.")
    boolean live;

    TestCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ProgramFile file = program.read(session);
        OutputFile report = junit == null ? null : OutputFile.of(session, junit, file);
        List<TestResult> results;
        try (TestRunner runner =
                new TestRunner(session, file.source(), flags.values().with(RunOption.OFFLINE, !live))) {
            results = run(runner, file.name());
        }
        if (report != null) {
            report.write(JunitXml.of(file.name(), results));
        }
        if (results.isEmpty() && !filter.isEmpty()) {
            return ExitCode.FAILURE;
        }
        return results.stream().allMatch(TestResult::passed) ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }

    private List<TestResult> run(TestRunner runner, String fileName) {
        List<DeclaredTest> all = runner.list();
        List<DeclaredTest> chosen =
                all.stream().filter(test -> test.description().contains(filter)).toList();
        if (chosen.isEmpty()) {
            session.print(
                    all.isEmpty()
                            ? fileName + " has no tests\n"
                            : "no test matches `" + filter + "`; " + fileName + " has "
                                    + MessageWording.count(all.size(), "test") + "\n");
            return List.of();
        }
        progress("running " + MessageWording.count(chosen.size(), "test") + "\n\n");
        List<TestResult> results = new ArrayList<>();
        for (DeclaredTest test : chosen) {
            TestResult result = runner.run(test);
            results.add(result);
            progress((result.passed() ? "  PASS  " : "  FAIL  ")
                    + test.description()
                    + (result.passed() && test.expectedFailure() != null ? " (expected failure)\n" : "\n"));
        }
        progress("\n");
        summarize(results);
        return results;
    }

    private void progress(String text) {
        if (!flags.isOn(RunOption.QUIET)) {
            session.print(text);
        }
    }

    private void summarize(List<TestResult> results) {
        List<TestResult> failed =
                results.stream().filter(result -> !result.passed()).toList();
        session.print("test result: " + (failed.isEmpty() ? "ok" : "FAILED") + ". " + (results.size() - failed.size())
                + " passed, " + failed.size() + " failed\n" + (failed.isEmpty() ? "" : "\nfailures:\n"));
        for (TestResult result : failed) {
            TestResult.Failure failure = requireNonNull(result.failure());
            session.print("  " + result.test().description() + " -- " + failure.message() + "\n");
            session.print((flags.isOn(RunOption.DEBUG) ? failure.details() : failure.place()).indent(4));
        }
    }
}
