package dev.concerto.journal;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Host;
import dev.concerto.host.HostWrapper;
import dev.concerto.host.RunHalted;
import dev.concerto.host.SystemAccess;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A run, resume or replay of one journal in this process. Its methods throw {@link BadInput} if the file is unusable.
 */
public final class DurableRun implements HostWrapper, AutoCloseable {
    /**
     * The journal's file, and what the run needs of its process.
     *
     * @param name the journal's path as the user typed it
     * @param interrupted whether the process is going down, or has lost its output
     */
    public record Setting(String name, Path path, Map<String, String> environment, BooleanSupplier interrupted) {}

    private final JournalFile file;
    private final KeyRedactor keys;
    private final RunSpec recipe;
    private final ResumeDecisions decisions;
    private final RunProgress progress = new RunProgress();
    private final @Nullable JournalReader reader;
    private final @Nullable JournalPlayback playback;
    private final @Nullable JournalWriter writer;
    private final long rewoundTo;
    private @Nullable JournalHost host;

    /** A replay has no {@code decisions}, and a new run no {@code reader}. */
    private DurableRun(
            Setting setting,
            JournalFile file,
            JsonNode header,
            @Nullable JournalReader reader,
            @Nullable ResumeDecisions decisions) {
        this.file = file;
        this.reader = reader;
        this.decisions = decisions == null ? ResumeDecisions.NONE : decisions;
        keys = new KeyRedactor(RunSpec.keyVariablesOf(header), setting.environment(), Json.text(header, "nonce", ""));
        recipe = RunSpec.read(keys.restore(header));
        rewoundTo = this.decisions.retryFailed() && hadFailed() ? RetryPoint.pointIn(new JournalReader(file)) : 0;
        if (reader != null && rewoundTo > 0) {
            reader.stopBefore(rewoundTo);
        }
        playback = reader == null ? null : new JournalPlayback(file, reader, keys, progress);
        JournalReader.Extent extent = reader == null ? JournalReader.Extent.NONE : reader.extent();
        writer = decisions == null ? null : new JournalWriter(file, keys, extent, setting.interrupted());
    }

    public static DurableRun begin(Setting setting, RunSpec recipe) {
        String nonce = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
        ObjectNode header =
                recipe.addTo(Json.object().put("version", JournalReader.VERSION).put("nonce", nonce));
        var run = new DurableRun(
                setting, JournalFile.create(setting.name(), setting.path()), header, null, ResumeDecisions.NONE);
        try {
            requireNonNull(run.writer).append(JournalRecord.Type.JOURNAL, header);
            return run;
        } catch (RuntimeException e) {
            run.discardIfEmpty();
            run.close();
            throw e;
        }
    }

    public static DurableRun resume(Setting setting, ResumeDecisions decisions) {
        return open(setting, JournalFile.lock(setting.name(), setting.path()), decisions);
    }

    public static DurableRun replay(Setting setting) {
        return open(setting, JournalFile.read(setting.name(), setting.path()), null);
    }

    private static DurableRun open(Setting setting, JournalFile file, @Nullable ResumeDecisions decisions) {
        try {
            JournalReader reader = new JournalReader(file);
            return new DurableRun(setting, file, reader.first().fields(), reader, decisions);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public String name() {
        return file.name();
    }

    public RunSpec recipe() {
        return recipe;
    }

    /** The options that the run began with, overridden by those that resumes have changed. */
    public Map<String, String> options() {
        Map<String, String> options = new HashMap<>(recipe.options());
        options.putAll(reader == null ? Map.of() : reader.amendedOptions());
        options.putAll(decisions.options());
        return options;
    }

    /** Whether the run had ended before this process opened it, and is not being tried again. */
    public boolean isOver() {
        return reader != null && reader.last().type() == JournalRecord.Type.END && rewoundTo == 0;
    }

    public boolean hadFailed() {
        return reader != null && reader.last().fields().path("outcome").has("error");
    }

    /** The number of a last record that was cut off; 0 if there is none. */
    public long tornRecord() {
        return reader != null && reader.isTorn() ? reader.last().number() + 1 : 0;
    }

    @Override
    public Host wrap(Host live, SystemAccess system) {
        JournalHost.Continuation continuation = writer == null
                ? null
                : new JournalHost.Continuation(
                        writer, new ResumeHandover(file.name(), decisions, progress, writer, rewoundTo));
        host = new JournalHost(live, progress, playback, continuation);
        return host;
    }

    /** Why the journal stopped the run; null if it did not. */
    public @Nullable HaltReason halt() {
        return host == null ? null : host.halt();
    }

    /** Records that the program returned, with its value as it is displayed. */
    public void returned(String value) {
        end(Json.object().put("value", value));
    }

    public void failed(String message) {
        end(Json.object().put("error", message));
    }

    private void end(ObjectNode outcome) {
        if (playback != null && playback.hasMore()) {
            playback.end(outcome);
            progress.checkAnswers(decisions.answers(), file.name());
        } else if (writer != null && (rewoundTo == 0 || writer.hasAppended())) {
            try {
                writer.append(JournalRecord.Type.END, Json.object().set("outcome", outcome));
                writer.sync();
            } catch (RunHalted _) {
                // The process is exiting. Without an END record, the next resume just runs to the end again.
            }
        }
    }

    /** Deletes a new journal that holds no effect, so that the same command can be run again. True if it did. */
    public boolean discardIfEmpty() {
        if (reader != null || writer == null || writer.records() > 1) {
            return false;
        }
        close();
        try {
            return Files.deleteIfExists(file.path());
        } catch (IOException _) {
            return false;
        }
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
        file.close();
    }
}
