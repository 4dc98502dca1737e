package dev.concerto.launcher.commands;

import dev.concerto.journal.DurableRun;
import dev.concerto.journal.ResumeDecisions;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.options.EnvOptions;
import dev.concerto.launcher.options.RunFlags;
import dev.concerto.launcher.run.JournaledRun;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** {@code concerto resume}. */
@Command(name = "resume", description = "Go on with a journaled run.", sortOptions = false, sortSynopsis = false)
final class ResumeCommand implements Callable<Integer> {
    private final CommandSession session;
    private final RunFlags amendments = new RunFlags();
    private final RunFlags overrides =
            new RunFlags(Map.of(RunOption.METRICS, "Report calls, tokens, cost and time by model, for the whole run."));

    @Parameters(paramLabel = "FILE", description = "The journal of `run --journal`.")
    String file = "";

    @Option(names = "--answer", paramLabel = "ID=JSON", description = "Answer a question that the run waits for.")
    List<String> answers = new ArrayList<>();

    @Option(
            names = "--in-doubt",
            paramLabel = "retry|fail",
            description = "Repeat, or fail, a write, process or outside tool that was cut off.")
    @Nullable
    String inDoubt;

    @Option(
            names = "--retry-failed",
            description = "Take a run that ended in an error back to its last effect, and go on.")
    boolean retryFailed;

    @Mixin
    CommandSpec amendable = amendments.mixin(RunOption.OnResume.MAY_AMEND);

    @Option(names = "--directory", paramLabel = "FOLDER", description = "Work here, if the run's folder has moved.")
    @Nullable
    String directory;

    @Mixin
    CommandSpec overridable = overrides.mixin(RunOption.OnResume.MAY_OVERRIDE);

    @Mixin
    EnvOptions variables = new EnvOptions();

    ResumeCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Map<String, String> changed = amendments.given().byKey();
        RunOptionValues overridden = overrides.given();
        ResumeDecisions decisions = new ResumeDecisions(answers(), inDoubt(), retryFailed, changed);
        Map<String, String> environment = variables.environment(session);
        try (DurableRun journal = DurableRun.resume(JournaledRun.setting(session, file, environment), decisions)) {
            JournaledRun run = new JournaledRun(session, journal, environment);
            RunSpec spec = journal.recipe();
            Path folder = session.resolve(directory == null ? spec.directory() : directory);
            if (journal.isOver()) {
                session.tell("The run in " + file + " had ended already"
                        + (journal.hadFailed() ? ", with an error; --retry-failed tries it again." : "."));
            } else {
                checkReady(spec, folder, environment);
            }
            return run.run(spec, folder, overridden, Map.of());
        }
    }

    /** Checks the folder and keys up front. A call that failed without them would be journaled, and never retried. */
    private void checkReady(RunSpec spec, Path folder, Map<String, String> environment) {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(file + ": the run's folder, " + folder + ", does not exist; name it with --directory");
        }
        boolean offline = new RunOptionValues(spec.options()).isOn(RunOption.OFFLINE);
        for (String variable : spec.keyVariables()) {
            if (!offline && environment.getOrDefault(variable, "").isBlank()) {
                throw new BadInput(file + ": the run had a key in " + variable
                        + ", which is not set now; a journal holds no key, so set it or use --env");
            }
        }
    }

    private ResumeDecisions.InDoubt inDoubt() {
        return switch (inDoubt) {
            case null -> ResumeDecisions.InDoubt.STOP;
            case "retry" -> ResumeDecisions.InDoubt.RETRY;
            case "fail" -> ResumeDecisions.InDoubt.FAIL;
            default -> throw new WrongUsage("--in-doubt takes retry or fail, and not `" + inDoubt + "`");
        };
    }

    private Map<String, JsonNode> answers() {
        Map<String, JsonNode> byId = new LinkedHashMap<>();
        for (String answer : answers) {
            int sign = answer.indexOf('=');
            if (sign < 1) {
                throw new WrongUsage("--answer takes ID=JSON, such as 'main#0=true', and not `" + answer + "`");
            }
            String id = answer.substring(0, sign);
            if (byId.put(id, valueOf(id, answer.substring(sign + 1))) != null) {
                throw new WrongUsage("the question `" + id + "` is answered twice");
            }
        }
        return byId;
    }

    private static JsonNode valueOf(String id, String text) {
        try {
            return Json.parse(text);
        } catch (InvalidJson e) {
            throw new WrongUsage("the answer to `" + id + "` is not JSON: " + e.getMessage()
                    + "; a text needs double quotes, as in '" + id + "=\"yes\"'");
        }
    }
}
