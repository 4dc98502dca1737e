package dev.concerto.journal;

import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;

/** Names a recorded request in a few words, on one line. */
public final class Subjects {
    private static final int MAX_QUOTE = 80;

    private Subjects() {}

    public static String of(JsonNode request) {
        String kind = Json.text(request, "kind", "");
        return switch (kind) {
            case "print", "eprint" -> "a print of " + quoted(request, "text");
            case "now" -> "a look at the clock";
            case "random_bytes", "random_bits" -> "a random number";
            case "variable" -> "a read of the variable " + word(request, "name");
            case "read_line" -> "a read of standard input";
            case "environment" -> "a read of all variables";
            case "file" -> fileAction(word(request, "action")) + " " + quoted(request, "path");
            case "load_store" -> "a load of the hashmap in " + quoted(request, "path");
            case "change_store" -> "a change to the hashmap in " + quoted(request, "path");
            case "sleep" -> "a sleep of " + Json.integer(request, "millis", 0) + " ms";
            case "deadline" -> "a time limit of " + Json.integer(request, "millis", 0) + " ms";
            case "ask" -> "a question on " + quoted(request, "channel");
            case "http" -> "an HTTP " + word(request, "method") + " to " + quoted(request, "url");
            case "shell" -> "the command " + quoted(request, "command");
            case "start_agent" -> "the start of agent " + word(request, "agent");
            case "agent_line" -> "a dialogue with agent " + word(request, "agent");
            case "chat" -> "a call of model " + word(request, "caller");
            case "stream" -> "a stream from model " + word(request, "caller");
            case "chunk" -> "a read of the stream " + word(request, "stream");
            case "mcp_tools" -> "a listing of the tools of " + word(request, "server");
            case "mcp_call" -> "a call of the tool " + word(request, "server") + "." + word(request, "tool");
            default -> "the effect " + quoted(request, "kind");
        };
    }

    private static String fileAction(String action) {
        return switch (action) {
            case "write", "write_bytes" -> "a write to";
            case "append" -> "an append to";
            case "remove" -> "the removal of";
            case "read" -> "a read of";
            default -> "a look at";
        };
    }

    private static String word(JsonNode request, String field) {
        String quoted = quoted(request, field);
        return quoted.substring(1, quoted.length() - 1);
    }

    private static String quoted(JsonNode request, String field) {
        return Json.quote(Excerpts.shorten(Json.text(request, field, ""), MAX_QUOTE));
    }
}
