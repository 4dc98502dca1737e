package dev.concerto.launcher;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a run may spend. */
final class LimitOptions {
    @Option(names = "--max-tokens", paramLabel = "N", description = "Refuse model calls once N tokens are used.")
    @Nullable
    String maxTokens;

    @Option(names = "--max-cost", paramLabel = "USD", description = "Refuse model calls once this much is spent.")
    @Nullable
    String maxCost;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop the run after this long.")
    @Nullable
    String timeout;

    @Option(names = "--metrics", description = "Report calls, tokens, cost and time by model.")
    boolean metrics;

    void addTo(Map<String, String> options) {
        options.put("concerto.Metrics", Boolean.toString(metrics));
        if (maxTokens != null) {
            require(maxTokens.matches("\\d{1,18}"), "--max-tokens takes a whole number, such as 50000", maxTokens);
            options.put("concerto.MaxTokens", maxTokens);
        }
        if (maxCost != null) {
            require(isDecimal(maxCost), "--max-cost takes US dollars as a number, such as 0.50", maxCost);
            options.put("concerto.MaxCost", maxCost);
        }
        if (timeout != null) {
            boolean isPositive = isDecimal(timeout) && Double.parseDouble(timeout) > 0;
            require(isPositive, "--timeout takes seconds above 0, such as 90", timeout);
            options.put("concerto.Timeout", timeout);
        }
    }

    private static boolean isDecimal(String text) {
        return text.matches("\\d{1,12}(\\.\\d+)?|\\.\\d+");
    }

    private static void require(boolean holds, String rule, String given) {
        if (!holds) {
            throw new WrongUsage(rule + ", and not `" + given + "`");
        }
    }
}
