package dev.concerto.host;

/** Writes a line to standard error for each effect that a task waits for, and for how it ends. */
public final class TracingHost extends ForwardingHost {
    private final SystemAccess system;

    public TracingHost(Host inner, SystemAccess system) {
        super(inner);
        this.system = system;
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        trace(
                id,
                switch (request) {
                    case Request.Chat(ModelCall call) -> "calls " + call.caller() + " (" + call.model() + ")";
                    case Request.OpenStream(ModelCall call) ->
                        "streams from " + call.caller() + " (" + call.model() + ")";
                    case Request.Timer timer -> "waits " + timer.millis() + " ms";
                    case Request.Ask ask -> "asks on " + ask.channel();
                    case Request.Http http -> "sends an HTTP " + http.method();
                    case Request.ListMcpTools list ->
                        "lists the tools of " + list.server().name();
                    case Request.CallMcpTool call -> "calls " + call.server().name() + "." + call.tool();
                    default -> "waits for " + request.getClass().getSimpleName();
                });
        super.start(id, request);
    }

    @Override
    public void cancel(EffectId id) {
        trace(id, "is cancelled");
        super.cancel(id);
    }

    @Override
    protected void completed(Completion completion) {
        trace(
                completion.id(),
                switch (completion.reply()) {
                    case Reply.Failed failed -> "fails: " + failed.message();
                    case Reply.Answer answer ->
                        "is answered: " + answer.tokensIn() + " tokens in, " + answer.tokensOut() + " out";
                    case Reply.Data _ -> "is done";
                });
    }

    private void trace(EffectId id, String what) {
        system.print("[DEBUG] " + id + " " + what + "\n", true);
    }
}
