package dev.concerto.worker;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Host;
import dev.concerto.host.HostWrapper;
import dev.concerto.host.RunHalted;
import dev.concerto.host.SystemAccess;
import dev.concerto.journal.KeyRedactor;
import dev.concerto.launcher.serve.WorkerService;
import dev.concerto.options.RunOption;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.restate.common.Slice;
import dev.restate.sdk.common.TerminalException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One attempt of a run on one worker. It evaluates the program from its start, and Restate supplies the recorded
 * replies.
 */
final class RunAttempt implements HostWrapper {
    private static final int MAX_MESSAGE_LENGTH = 16_000;

    /**
     * A waiting run unwinds by itself when its invocation closes. One that has not after this long is computing, and
     * is cancelled.
     */
    private static final Duration TIME_TO_UNWIND = Duration.ofSeconds(2);

    private final WorkerService.Program program;
    private final WorkflowDefinition workflow;
    private final RestateInvocation invocation;
    private final Duration suspendAfter;
    private final RunOutput output;
    private String nonce = "";
    private @Nullable StepRecords records;
    private @Nullable RestateHost host;

    RunAttempt(
            WorkerService.Program program,
            WorkflowDefinition workflow,
            RestateInvocation invocation,
            Duration suspendAfter) {
        this.program = program;
        this.workflow = workflow;
        this.invocation = invocation;
        this.suspendAfter = suspendAfter;
        output = new RunOutput(workflow.name() + "/" + invocation.restate().objectKey());
    }

    /** Gives the entry point's value as JSON. */
    String run(RunFingerprint fingerprint) {
        try {
            String input = workflow.inputOf(invocation);
            begin(fingerprint);
            return evaluate(input);
        } catch (TerminalException e) {
            TerminalException failure = e.getCode() == TerminalException.CANCELLED_CODE
                    ? new TerminalException(e.getCode(), "the run was cancelled")
                    : e;
            program.tell(output.mark("error: " + failure.getMessage()));
            new OpenQuestions(invocation).closeAll();
            throw failure;
        } catch (RunHalted closed) {
            throw closed;
        } catch (RuntimeException | OutOfMemoryError fault) {
            String cause = fault instanceof AttemptFailed ? String.valueOf(fault.getMessage()) : describe(fault);
            program.tell(output.mark("warning: Restate will try again: " + cause));
            throw new AttemptFailed(cause);
        }
    }

    private void begin(RunFingerprint fingerprint) {
        JsonNode first =
                fingerprint.json().deepCopy().put("nonce", UUID.randomUUID().toString());
        JsonNode recorded = StepRecords.parse(invocation.awaitResult(
                invocation.restate().submitRun("begin", step -> step.proposeSuccess(Slice.wrap(Json.write(first))))));
        fingerprint.requireSameAs(recorded);
        nonce = Json.text(recorded, "nonce", "");
    }

    @Override
    public Host wrap(Host live, SystemAccess system) {
        records = new StepRecords(new KeyRedactor(program.keyVariables(), system.environment(), nonce));
        host = new RestateHost(live, invocation, records, output, suspendAfter);
        return host;
    }

    private String evaluate(String input) {
        try (Context context = program.newContext()
                .option(RunOption.JSON.key(), "true")
                .option(RunOption.FAIL_ON_ERR.key(), "true")
                .option(RunOption.ENTRY.key(), workflow.entry())
                .option(RunOption.INPUT.key(), input)
                .build()) {
            context.getPolyglotBindings().putMember(HostWrapper.BINDING, this);
            context.initialize(program.source().getLanguage());
            PolyglotException failure = failureOf(context);
            if (invocation.closed().isDone()) {
                throw new RunHalted();
            }
            if (failure != null && !failure.isSyntaxError() && !program.raised(failure)) {
                throw failure;
            }
            requireNonNull(host).finish();
            if (failure != null) {
                throw terminal(failure);
            }
            return result();
        } catch (PolyglotException e) {
            throw e.isCancelled() ? new RunHalted() : e;
        }
    }

    private @Nullable PolyglotException failureOf(Context context) {
        CountDownLatch ended = new CountDownLatch(1);
        var _ = invocation.closed().thenRun(() -> Thread.startVirtualThread(() -> cancelUnless(ended, context)));
        try {
            context.eval(program.source());
            return null;
        } catch (PolyglotException e) {
            return e;
        } finally {
            ended.countDown();
        }
    }

    private static void cancelUnless(CountDownLatch ended, Context context) {
        try {
            if (!ended.await(TIME_TO_UNWIND.toMillis(), TimeUnit.MILLISECONDS)) {
                context.close(true);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The same input and replies would fail in the same way, so Restate is told not to try again. */
    private TerminalException terminal(PolyglotException failure) {
        String message = Excerpts.shorten(requireNonNull(records).withoutKeys(describe(failure)), MAX_MESSAGE_LENGTH);
        return failure.isSyntaxError() || message.startsWith("the input does not fit")
                ? RestateInvocation.badRequest(message)
                : new TerminalException(message);
    }

    private String describe(Throwable failure) {
        return program.describe(failure).replaceFirst("^error: ", "");
    }

    private String result() {
        String json = requireNonNull(records).text(Json.parseOwn(output.result()));
        Slice record = Slice.wrap(json);
        if (!StepRecords.fits(record)) {
            throw new TerminalException(StepRecords.tooLarge("the result of `" + workflow.entry() + "`", record));
        }
        return json;
    }
}
