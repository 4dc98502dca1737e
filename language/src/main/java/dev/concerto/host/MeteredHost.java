package dev.concerto.host;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Numbers;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Counts each model's tokens and cost, and refuses calls once the budget is spent. A call that has begun is not
 * stopped.
 */
public final class MeteredHost extends ForwardingHost {

    private final Budget budget;
    private final Map<EffectId, ModelCall> calls = new HashMap<>();

    /** The stream that each pending read belongs to. */
    private final Map<EffectId, EffectId> reads = new HashMap<>();

    private final Map<String, ModelUsage> byModel = new LinkedHashMap<>();
    private ModelUsage total = ModelUsage.NONE;

    public MeteredHost(Host inner, Budget budget) {
        super(inner);
        this.budget = budget;
    }

    /** By the name of the model in the program, in the order of their first replies. */
    public Map<String, ModelUsage> byModel() {
        return Collections.unmodifiableMap(byModel);
    }

    public ModelUsage total() {
        return total;
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        ModelCall call = request instanceof ModelRequest model ? model.call() : null;
        String refusal = call == null ? null : refusal(call);
        if (call != null && refusal != null) {
            answer(
                    id,
                    new Reply.Failed(
                            ErrorType.BUDGET_EXCEEDED,
                            "model '" + call.caller() + "' was not called: " + refusal,
                            true));
            return;
        }
        if (call != null) {
            calls.put(id, call);
        } else if (request instanceof StreamRequest.NextChunk(EffectId stream)) {
            reads.put(id, stream);
        }
        super.start(id, request);
    }

    private @Nullable String refusal(ModelCall call) {
        long tokens = total.tokensIn() + total.tokensOut();
        if (tokens >= budget.maxTokens()) {
            return "the run has used " + tokens + " tokens of its budget of " + budget.maxTokens()
                    + "; raise --max-tokens to go on";
        }
        if (Double.isInfinite(budget.maxCost())) {
            return null;
        }
        if (!priceOf(call).isObject()) {
            return "the budget of --max-cost cannot be kept without a price for `" + call.model()
                    + "`; add it to [connections." + call.connection().name() + ".prices] in Concerto.toml";
        }
        return total.cost() < budget.maxCost()
                ? null
                : String.format(
                        Locale.ROOT,
                        "the run has spent $%.4f of its budget of $%s; raise --max-cost to go on",
                        total.cost(),
                        Numbers.display(budget.maxCost()));
    }

    private static JsonNode priceOf(ModelCall call) {
        return ModelUsage.priceOf(call.connection().config(), call.model());
    }

    @Override
    public void cancel(EffectId id) {
        end(id, ModelUsage.FAILURE);
        super.cancel(id);
    }

    @Override
    protected void completed(Completion completion) {
        EffectId id = completion.id();
        switch (completion.reply()) {
            case Reply.Data _ -> reads.remove(id);
            case Reply.Failed _ -> end(id, ModelUsage.FAILURE);
            case Reply.Answer answer -> {
                ModelCall call = calls.get(reads.getOrDefault(id, id));
                if (call != null) {
                    end(id, ModelUsage.of(answer, priceOf(call)));
                }
            }
        }
    }

    private void end(EffectId id, ModelUsage usage) {
        ModelCall call = calls.remove(requireNonNullElse(reads.remove(id), id));
        if (call != null) {
            byModel.merge(call.caller(), usage, ModelUsage::plus);
            total = total.plus(usage);
        }
    }
}
