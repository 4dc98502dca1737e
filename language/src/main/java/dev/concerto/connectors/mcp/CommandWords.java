package dev.concerto.connectors.mcp;

import java.util.ArrayList;
import java.util.List;

/** Splits a command at white space. Single and double quotes group; nothing else is special, and nothing is expanded. */
final class CommandWords {
    private CommandWords() {}

    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < command.length()) {
            if (Character.isWhitespace(command.charAt(at))) {
                at++;
            } else {
                var word = new StringBuilder();
                at = readWord(command, at, word);
                words.add(word.toString());
            }
        }
        return words;
    }

    private static int readWord(String command, int start, StringBuilder word) {
        int at = start;
        while (at < command.length() && !Character.isWhitespace(command.charAt(at))) {
            char next = command.charAt(at++);
            if (next == '"' || next == '\'') {
                int closing = command.indexOf(next, at);
                if (closing < 0) {
                    throw McpFault.broken("has a `command` in which a " + next + " is not closed");
                }
                word.append(command, at, closing);
                at = closing + 1;
            } else {
                word.append(next);
            }
        }
        return at;
    }
}
