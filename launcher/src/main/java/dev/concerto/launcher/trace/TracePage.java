package dev.concerto.launcher.trace;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.MessageJson;
import dev.concerto.text.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Renders a trace as a self-contained HTML page, without scripts. */
public final class TracePage {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{}: trace</title>
            <style>
            :root { color-scheme: light dark; --line: #8884; --soft: #8881; --dim: light-dark(#555, #aaa) }
            body { font: 15px/1.45 system-ui, sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
            h1 { font-size: 1.4rem; margin: 0 } h2 { font-size: 1.1rem; margin-top: 2rem } h3 { font-size: 1rem; margin: 0 }
            p { color: var(--dim); margin: .2rem 0; overflow-wrap: anywhere }
            .lane { display: grid; grid-template-columns: 9rem 1fr; border-top: 1px solid var(--line); padding: 3px 0 }
            .lane > code { overflow-wrap: anywhere }
            .track { position: relative; height: 1.4rem }
            .scale { display: flex; justify-content: space-between; color: var(--dim); font-size: .8rem }
            .bar { position: absolute; height: 100%; min-width: 4px; box-sizing: border-box; overflow: hidden;
              border-radius: 3px; background: #667085; box-shadow: 0 0 0 1px Canvas; color: #fff; font-size: .8rem;
              line-height: 1.4rem; text-indent: 5px; white-space: nowrap; text-decoration: none }
            .bar.model { background: #2563c9 } .bar.ask { background: #9a6400 } .bar.failed { background: #c02b2b }
            .bar.cut { opacity: .55 }
            .resume { position: absolute; top: -4px; bottom: -3px; border-left: 2px dashed var(--dim) }
            section { border: 1px solid var(--line); border-radius: 6px; margin: .8rem 0; padding: .7rem 1rem }
            section:target { outline: 2px solid #2563c9 }
            .part { display: grid; grid-template-columns: 5.5rem minmax(0, 1fr); margin-top: .4rem }
            .part > b { color: var(--dim); font-weight: 500; padding-top: .3rem }
            pre { margin: 0; padding: .35rem .6rem; max-height: 24rem; overflow: auto; border-radius: 4px;
              background: var(--soft); white-space: pre-wrap; overflow-wrap: anywhere; unicode-bidi: plaintext }
            summary { color: var(--dim); cursor: pointer; margin-top: .4rem }
            </style>""";

    /** How many of the last messages of a prompt are shown expanded. Earlier ones are collapsed. */
    private static final int OPEN_MESSAGES = 3;

    private final HtmlBuilder html = new HtmlBuilder();
    private final RunTrace trace;

    private TracePage(RunTrace trace) {
        this.trace = trace;
    }

    public static String of(RunTrace trace) {
        TracePage page = new TracePage(trace);
        page.html.add(HEAD, trace.program);
        page.html.add(
                "<h1>{}</h1><p>Begun {}, {}</p><p>{}</p>", trace.program, trace.began, trace.state, trace.summary());
        page.addTimeline();
        page.html.add("<h2>Calls</h2>");
        trace.spans.forEach(page::addSection);
        return page.html.toString();
    }

    private void addTimeline() {
        html.add("<h2>Timeline</h2><div class=lane><span></span><div class=scale>");
        for (int quarter = 0; quarter <= 4; quarter++) {
            html.add("<span>{}</span>", RunTrace.seconds(trace.duration * quarter / 4));
        }
        html.add("</div></div>");
        Map<String, List<EffectSpan>> tasks = trace.spans.stream()
                .collect(Collectors.groupingBy(EffectSpan::task, LinkedHashMap::new, Collectors.toList()));
        tasks.forEach((task, spans) -> {
            html.add("<div class=lane><code>{}</code><div class=track>", task);
            spans.forEach(this::addBar);
            trace.resumes.forEach(time -> html.add("<i class=resume style=\"left:{}\"></i>", share(time)));
            html.add("</div></div>");
        });
        if (!trace.resumes.isEmpty()) {
            html.add("<p>A dashed line is a resume. The time between processes is left out.</p>");
        }
    }

    private void addBar(EffectSpan span) {
        String look = span.reply instanceof Reply.Failed
                ? "failed"
                : span.callsModel() ? "model" : span.kind().equals("ask") ? "ask" : "";
        html.add(
                "<a class=\"bar {}\" href=\"#{}\" style=\"left:{};width:{}\" title=\"{}: {}\">{}</a>",
                span.reply == null ? look + " cut" : look,
                anchorOf(span),
                share(span.start),
                share(span.end - span.start),
                span.subject(),
                factsOf(span),
                span.subject());
    }

    private String share(long millis) {
        return String.format(Locale.ROOT, "%.3f%%", 100.0 * (double) millis / (double) Math.max(1, trace.duration));
    }

    private static String anchorOf(EffectSpan span) {
        return span.id.replace('#', '-');
    }

    private static String factsOf(EffectSpan span) {
        String facts = RunTrace.seconds(span.end - span.start) + " from " + RunTrace.seconds(span.start);
        if (span.reply instanceof Reply.Answer answer) {
            facts += ", " + answer.tokensIn() + " tokens in, " + answer.tokensOut() + " out, "
                    + span.usage().costText();
        }
        return span.trouble().isEmpty() ? facts : facts + ", " + span.trouble();
    }

    private void addSection(EffectSpan span) {
        html.add(
                "<section id=\"{}\"><h3><code>{}</code> {}</h3><p>{}</p>",
                anchorOf(span),
                span.id,
                span.subject(),
                factsOf(span));
        if (span.callsModel()) {
            addPrompt(span.request
                    .path("messages")
                    .valueStream()
                    .map(MessageJson::read)
                    .toList());
        } else if (!span.kind().equals("sleep")) {
            addPart("request", textOf(span.kind().equals("ask") ? span.request.path("payload") : span.request));
        }
        switch (span.reply) {
            case Reply.Answer answer -> addPart("reply", textOf(answer.message()));
            case Reply.Data(JsonNode value) when !value.isNull() -> addPart("reply", textOf(value));
            case null, default -> {
                if (!span.streamed.isEmpty()) {
                    addPart("so far", span.streamed.toString());
                }
            }
        }
        html.add("</section>");
    }

    private void addPrompt(List<ChatMessage> messages) {
        int folded = Math.max(0, messages.size() - OPEN_MESSAGES);
        if (folded > 0) {
            html.add("<details><summary>Earlier messages: {}</summary>", folded);
            messages.subList(0, folded).forEach(message -> addPart(message.role(), textOf(message)));
            html.add("</details>");
        }
        messages.subList(folded, messages.size()).forEach(message -> addPart(message.role(), textOf(message)));
    }

    /** HTML drops a newline right after {@code <pre>}, so one is added to protect a leading newline in the text. */
    private void addPart(String label, String text) {
        html.add("<div class=part><b>{}</b><pre>\n{}</pre></div>", label, text);
    }

    private static String textOf(ChatMessage message) {
        StringBuilder text = new StringBuilder(message.content());
        message.toolCalls()
                .forEach(call -> text.append(text.isEmpty() ? "" : "\n")
                        .append("calls " + call.name() + " with " + call.arguments()));
        return text.toString();
    }

    private static String textOf(JsonNode value) {
        return value.isString()
                ? value.stringValue()
                : new JsonWriter(2).tree(value).toString();
    }
}
