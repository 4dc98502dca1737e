package dev.concerto.worker;

import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.text.BadInput;
import dev.concerto.text.TypeRef;
import dev.restate.common.Slice;
import dev.restate.sdk.endpoint.definition.HandlerDefinition;
import dev.restate.sdk.endpoint.definition.HandlerType;
import dev.restate.sdk.endpoint.definition.InvocationRetryPolicy;
import dev.restate.sdk.endpoint.definition.ServiceDefinition;
import dev.restate.sdk.endpoint.definition.ServiceType;
import dev.restate.serde.Serde;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The Restate workflow for one entry point: {@code main} or a pipeline.
 *
 * @param entry the name of the function or pipeline in the program
 */
record WorkflowDefinition(String name, String entry, List<IrField> params) {
    private static final Pattern NAME = Pattern.compile("(?i)(?!restate|openapi)([a-z]|_[a-z0-9])[a-z0-9._-]*");

    private static final Serde<Slice> JSON = Serde.withContentType("application/json", Serde.SLICE);
    private static final Serde<Slice> NO_BODY = Serde.withContentType(null, Serde.SLICE);

    /** How long a run may compute without an effect. Restate's default would abort and retry it after two minutes. */
    private static final Duration ABORT_TIMEOUT = Duration.ofHours(1);

    /**
     * Retries for about ten minutes. An attempt may repeat a paid call, so after that Restate pauses the run, which
     * loses nothing.
     */
    private static final InvocationRetryPolicy RETRIES = InvocationRetryPolicy.builder()
            .initialInterval(Duration.ofMillis(250))
            .exponentiationFactor(2.0)
            .maxInterval(Duration.ofSeconds(30))
            .maxAttempts(25)
            .onMaxAttempts(InvocationRetryPolicy.OnMaxAttempts.PAUSE)
            .build();

    static List<WorkflowDefinition> allOf(IrModule module, String prefix) {
        String start = prefix.isEmpty() ? "" : prefix + ".";
        List<WorkflowDefinition> workflows = new ArrayList<>();
        for (IrFunction function : module.functions()) {
            if (function.qualifiedName().equals(module.header().entryPoint())) {
                workflows.add(
                        new WorkflowDefinition(start + IrFunction.MAIN, function.qualifiedName(), function.params()));
            }
        }
        for (IrModule.Pipeline pipeline : module.pipelines()) {
            List<IrField> params = pipeline.stages().isEmpty()
                    ? List.of(new IrField("input", TypeRef.ANY))
                    : pipeline.stages().getFirst().body().params();
            workflows.add(new WorkflowDefinition(start + pipeline.name().replace("::", "."), pipeline.name(), params));
        }
        if (workflows.isEmpty()) {
            throw new BadInput(module.header().sourceFile() + " has no `main` and no pipeline to serve");
        }
        return workflows;
    }

    WorkflowDefinition {
        if (!NAME.matcher(name).matches()) {
            throw new BadInput("Restate takes no workflow named `" + name + "`: a name has ASCII letters, digits, `.`,"
                    + " `_` and `-`, and begins with a letter, but not with `restate` or `openapi`;"
                    + " rename it, or change --prefix");
        }
    }

    /** The entry point's argument as JSON. It may be empty if the parameter is optional or has a default. */
    String inputOf(RestateInvocation invocation) {
        String input = invocation.body();
        if (input.isEmpty() && !params.isEmpty()) {
            IrField param = params.getFirst();
            if (param.defaultValue() == null && !param.type().is("Option")) {
                throw RestateInvocation.badRequest("`" + entry + "` needs its parameter `" + param.name() + ": "
                        + param.type() + "`; give it as JSON in the request's body");
            }
        }
        return input;
    }

    ServiceDefinition definition(Duration suspendAfter, Function<RestateInvocation, String> run) {
        HandlerDefinition<Slice, Slice> start = handler("run", HandlerType.WORKFLOW, NO_BODY, run)
                .withDocumentation("Runs `" + entry + "`, and gives its value.");
        return ServiceDefinition.of(
                        name,
                        ServiceType.WORKFLOW,
                        List.of(
                                // Restate rejects an empty JSON body, but the parameter may be optional.
                                params.isEmpty() ? start : start.withAcceptContentType("*/*"),
                                handler(
                                                "questions",
                                                HandlerType.SHARED,
                                                NO_BODY,
                                                call -> new OpenQuestions(call).list())
                                        .withDocumentation("Lists the awaited emits that have no answer yet."),
                                handler("answer", HandlerType.SHARED, JSON, call -> new OpenQuestions(call).answer())
                                        .withDocumentation("Takes a question's `id`, and a `value` or an `error`.")))
                .configure(service -> service.inactivityTimeout(suspendAfter)
                        .abortTimeout(ABORT_TIMEOUT)
                        .invocationRetryPolicy(RETRIES));
    }

    private static HandlerDefinition<Slice, Slice> handler(
            String name, HandlerType type, Serde<Slice> input, Function<RestateInvocation, String> body) {
        return HandlerDefinition.of(name, type, input, JSON, RestateInvocation.runner(body));
    }
}
