package dev.concerto.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.tests.fixtures.ServedProjectFixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest extends ServedProjectFixture {
    private static final String THREE_CALLS = GUIDE + """
            fn main() {
                for i in 0..3 { println(Guide.execute("Go on")?.text); }
            }
            """;

    @Test
    void aTokenBudgetRefusesTheCallAfterItIsSpent() {
        willAnswer("one", "two", "three");
        Outcome run = runSource(THREE_CALLS, "--max-tokens", "80");
        run.assertFails(1, "used 80 tokens of its budget of 80", "--max-tokens");
        assertEquals("one\ntwo\n", run.out());
        assertEquals(2, server.requests.size());
    }

    @Test
    void aCostBudgetUsesTheManifestsPrices() {
        willAnswer("one", "two", "three");
        Outcome run = runSource(THREE_CALLS, "--max-cost", "0.04");
        run.assertFails(1, "spent $0.0500 of its budget of $0.04");
        assertEquals("one\n", run.out());
    }

    @Test
    void aModelWithoutAPriceIsNotCalledUnderACostBudget() {
        runSource(THREE_CALLS.replace("local }", "local, base: \"large\" }"), "--max-cost", "5")
                .assertFails(1, "without a price for `large`", "[connections.local.prices]");
        assertEquals(List.of(), server.requests);
    }

    @Test
    void aSpentBudgetCanBeCaughtAndSkipsFallbacks() {
        assertEquals(Outcome.printing("over budget\n"), runSource("""
                model Spare { provider: local }
                model Guide { provider: local, fallback: [Spare] }
                fn main() {
                    match Guide.execute("Hello") {
                        Err(AgentError::BudgetExceeded(why)) if !why.contains("Spare") => println("over budget"),
                        other => println(other),
                    }
                }
                """, "--max-tokens", "0"));
    }

    @Test
    void metricsAreShownAlsoForARunThatFails() {
        willAnswer("one", "two");
        Outcome run = runSource(THREE_CALLS, "--metrics");
        run.assertFails(1, "Incorrect API key");
        assertTrue(run.err().matches("(?s).*\nGuide +3 +1 +60 +20 +\\$0\\.1000 +[\\d.]+ s\n.*"), run.err());
    }

    @Test
    void aTimeoutEndsAWaitingRun() {
        Outcome run = runSource("fn main() { std::time::sleep(600000); println(1); }", "--timeout", "0.05");
        run.assertFails(1, "raise --timeout");
        assertEquals("", run.out());
    }

    @Test
    void aTimeoutEndsARunThatNeverWaits() {
        runSource("fn main() { let mut n = 0; loop { n = (n + 1) % 7; } }", "--timeout", "0.2")
                .assertFails(1, "raise --timeout");
    }

    @ParameterizedTest
    @CsvSource({"--max-tokens,-1", "--max-tokens,1.5", "--max-cost,$5", "--max-cost,NaN", "--timeout,0", "--timeout,5m"
    })
    void aLimitThatIsNoNumberIsWrongUsage(String option, String value) {
        runSource(THREE_CALLS, option + "=" + value).assertFails(2, option + " takes", "`" + value + "`");
    }
}
