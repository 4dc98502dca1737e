package dev.concerto.launcher.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/** Formats test results as JUnit XML, for CI servers. */
public final class JunitXml {
    private JunitXml() {}

    public static String of(String suite, List<TestResult> results) {
        String totals = "tests=\"%s\" failures=\"%s\" errors=\"0\" time=\"%s\""
                .formatted(
                        results.size(),
                        results.stream().filter(result -> !result.passed()).count(),
                        seconds(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus)));
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <testsuites %s>
                  <testsuite name="%s" %s>
                %s  </testsuite>
                </testsuites>
                """.formatted(
                        totals,
                        attribute(suite),
                        totals,
                        results.stream().map(result -> testCase(suite, result)).collect(joining()));
    }

    private static String testCase(String suite, TestResult result) {
        String start = "    <testcase classname=\"%s\" name=\"%s\" time=\"%s\""
                .formatted(attribute(suite), attribute(result.test().description()), seconds(result.time()));
        TestResult.Failure failure = result.failure();
        return failure == null
                ? start + "/>\n"
                : start + ">\n      <failure message=\"" + attribute(failure.message()) + "\">"
                        + text(failure.message() + "\n" + failure.details()) + "</failure>\n    </testcase>\n";
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
    }

    /** A parser would turn a bare line feed or tab in an attribute into a space. */
    private static String attribute(String value) {
        return text(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    }

    /** XML 1.0 cannot hold most control characters, not even as references. */
    private static String text(String value) {
        return value.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}
