package dev.concerto.runtime.io;

import dev.concerto.host.ModelUsage;
import dev.concerto.text.Json;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What {@code --metrics} shows: calls, tokens, cost and time, by model. */
public record MetricsReport(Map<String, ModelUsage> byModel, ModelUsage total) {

    String table() {
        int width = byModel.keySet().stream().mapToInt(String::length).reduce("model".length(), Math::max);
        String row = "%-" + width + "s %7s %7s %11s %11s %10s %9s";
        StringJoiner lines = new StringJoiner("\n")
                .add(row.formatted("model", "calls", "failed", "tokens in", "tokens out", "cost", "time"));
        byModel.forEach((model, usage) -> lines.add(line(row, model, usage)));
        return lines.add(line(row, "total", total)).toString();
    }

    private static String line(String row, String name, ModelUsage usage) {
        return String.format(
                Locale.ROOT,
                row,
                name,
                usage.calls(),
                usage.failures(),
                usage.tokensIn(),
                usage.tokensOut(),
                usage.costText(),
                String.format(Locale.ROOT, "%.2f s", (double) usage.millis() / 1000));
    }

    public JsonNode json() {
        ObjectNode report = Json.object().put("type", "metrics");
        ObjectNode models = report.putObject("models");
        byModel.forEach((model, usage) -> models.set(model, json(usage)));
        return report.set("total", json(total));
    }

    private static JsonNode json(ModelUsage usage) {
        return Json.object()
                .put("calls", usage.calls())
                .put("failed", usage.failures())
                .put("tokens_in", usage.tokensIn())
                .put("tokens_out", usage.tokensOut())
                .put("cost_usd", usage.cost())
                .put("time_ms", usage.millis());
    }
}
