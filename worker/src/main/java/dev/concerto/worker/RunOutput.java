package dev.concerto.worker;

import dev.concerto.host.requests.SystemRequest;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lines that a run writes as under {@code --json}, each marked with the run's name. They are gathered until the next
 * effect, so that printing in a loop costs one step and not one for each line.
 */
final class RunOutput {
    private static final String RESULT = "{\"type\":\"result\",\"value\":";
    private static final int MAX_GATHERED = 1000;

    private final String run;
    private final List<SystemRequest.Print> gathered = new ArrayList<>();
    private String result = "null";

    RunOutput(String run) {
        this.run = run;
    }

    void add(SystemRequest.Print print) {
        String text = print.text();
        if (print.toError()) {
            String marked = text.lines().map(line -> mark(line) + "\n").collect(Collectors.joining());
            gathered.add(new SystemRequest.Print(marked, true));
        } else if (text.startsWith(RESULT)) {
            result = text.substring(RESULT.length(), text.lastIndexOf('}'));
        } else {
            gathered.add(new SystemRequest.Print("{\"run\":" + Json.quote(run) + "," + text.substring(1), false));
        }
    }

    /** For standard error. */
    String mark(String line) {
        return "[" + run + "] " + line;
    }

    boolean isFull() {
        return gathered.size() >= MAX_GATHERED;
    }

    List<SystemRequest.Print> take() {
        List<SystemRequest.Print> prints = List.copyOf(gathered);
        gathered.clear();
        return prints;
    }

    /** What the entry point returned, as JSON. */
    String result() {
        return result;
    }
}
