package dev.concerto.launcher.trace;

import dev.concerto.host.Reply;
import dev.concerto.text.Excerpts;

/** Renders a trace as a text table, with one line for each effect. */
public final class TraceTable {
    private static final int MAX_TROUBLE = 120;

    private TraceTable() {}

    public static String of(RunTrace trace) {
        int idWidth = trace.spans.stream().mapToInt(span -> span.id.length()).reduce("id".length(), Math::max);
        String row = "%-" + idWidth + "s %10s %10s %10s %10s %9s  %s";
        StringBuilder table = new StringBuilder();
        addLine(table, trace.program + ", begun " + trace.began + ", " + trace.state);
        addLine(table, row.formatted("id", "start", "time", "tokens in", "tokens out", "cost", "effect"));
        for (EffectSpan span : trace.spans) {
            boolean answered = span.reply instanceof Reply.Answer;
            String trouble = Excerpts.shorten(span.trouble(), MAX_TROUBLE);
            addLine(
                    table,
                    row.formatted(
                            span.id,
                            RunTrace.seconds(span.start),
                            RunTrace.seconds(span.end - span.start),
                            answered ? span.usage().tokensIn() : "",
                            answered ? span.usage().tokensOut() : "",
                            answered ? span.usage().costText() : "",
                            span.subject() + (trouble.isEmpty() ? "" : ", " + trouble)));
        }
        addLine(table, "total: " + trace.summary());
        return table.toString();
    }

    /** Replaces control characters, since a provider's message may contain line breaks and terminal escape codes. */
    private static void addLine(StringBuilder table, String line) {
        table.append(line.replaceAll("\\p{Cc}", " ")).append('\n');
    }
}
