package dev.concerto.launcher.options;

import dev.concerto.launcher.session.WrongUsage;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a run may spend on models. */
public final class BudgetOptions {
    @Option(names = "--max-tokens", paramLabel = "N", description = "Refuse model calls once N tokens are used.")
    @Nullable
    String maxTokens;

    @Option(names = "--max-cost", paramLabel = "USD", description = "Refuse model calls once this much is spent.")
    @Nullable
    String maxCost;

    public void addTo(Map<String, String> options) {
        if (maxTokens != null) {
            require(maxTokens.matches("\\d{1,18}"), "--max-tokens takes a whole number, such as 50000", maxTokens);
            options.put("concerto.MaxTokens", maxTokens);
        }
        if (maxCost != null) {
            require(isDecimal(maxCost), "--max-cost takes US dollars as a number, such as 0.50", maxCost);
            options.put("concerto.MaxCost", maxCost);
        }
    }

    static boolean isDecimal(String text) {
        return text.matches("\\d{1,12}(\\.\\d+)?|\\.\\d+");
    }

    static void require(boolean holds, String rule, String given) {
        if (!holds) {
            throw new WrongUsage(rule + ", and not `" + given + "`");
        }
    }
}
