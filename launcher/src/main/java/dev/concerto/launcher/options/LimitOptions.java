package dev.concerto.launcher.options;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a run may spend, in money and in time. */
public final class LimitOptions {
    @Mixin
    BudgetOptions budget = new BudgetOptions();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop the run after this long.")
    @Nullable
    String timeout;

    @Option(names = "--metrics", description = "Report calls, tokens, cost and time by model.")
    boolean metrics;

    public void addTo(Map<String, String> options) {
        options.put("concerto.Metrics", Boolean.toString(metrics));
        budget.addTo(options);
        if (timeout != null) {
            boolean isPositive = BudgetOptions.isDecimal(timeout) && Double.parseDouble(timeout) > 0;
            BudgetOptions.require(isPositive, "--timeout takes seconds above 0, such as 90", timeout);
            options.put("concerto.Timeout", timeout);
        }
    }
}
