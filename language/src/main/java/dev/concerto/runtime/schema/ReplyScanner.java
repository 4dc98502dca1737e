package dev.concerto.runtime.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the JSON objects and arrays in a reply, skipping prose and reasoning blocks. */
final class ReplyScanner {
    private static final Pattern THOUGHT_TAG = Pattern.compile("(?i)<(/?)(think|thinking)>");

    /** What follows an opening bracket in JSON. It tells those from brackets in prose, such as a Markdown link. */
    private static final Pattern JSON_START = Pattern.compile(
            "\\{\\s*+(?:[\"'}/]|[\\w$]++\\s*+:|\\z)|\\[\\s*+(?:[\\[\\]{\"'/]|-?\\d|(?:true|false|null)\\b|\\z)");

    private final String reply;
    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder spoken = new StringBuilder();
    private boolean cutOff;

    ReplyScanner(String reply) {
        this.reply = reply;
        Matcher tag = THOUGHT_TAG.matcher(reply);
        Matcher json = JSON_START.matcher(reply);
        int position = 0;
        while (position < reply.length()) {
            char c = reply.charAt(position);
            if (c == '<' && tag.region(position, reply.length()).lookingAt()) {
                position = skipThought(tag);
            } else if ((c == '{' || c == '[')
                    && json.region(position, reply.length()).lookingAt()) {
                int end = endOfValue(position);
                pieces.add(reply.substring(position, end));
                spoken.append(pieces.getLast());
                position = end;
            } else {
                spoken.append(c);
                position++;
            }
        }
    }

    /** The outermost objects and arrays. They need not be well formed. */
    List<String> pieces() {
        return pieces;
    }

    /** The reply without its reasoning blocks. */
    String spoken() {
        return spoken.toString();
    }

    /** Whether the reply ends within its last piece. */
    boolean isCutOff() {
        return cutOff;
    }

    private int skipThought(Matcher tag) {
        if (!tag.group(1).isEmpty()) {
            // Some chat templates put the opening tag into the prompt, so everything before this closing tag was
            // reasoning.
            pieces.clear();
            spoken.setLength(0);
            return tag.end();
        }
        while (tag.find()) {
            if (!tag.group(1).isEmpty()) {
                return tag.end();
            }
        }
        return reply.length();
    }

    private int endOfValue(int start) {
        int depth = 0;
        char previous = ' ';
        int position = start;
        while (position < reply.length()) {
            char c = reply.charAt(position);
            if (reply.startsWith("//", position) || reply.startsWith("/*", position)) {
                position = after(reply.charAt(position + 1) == '/' ? "\n" : "*/", position + 2);
                continue;
            }
            boolean opensString = c == '"' || (c == '\'' && "{[,:".indexOf(previous) >= 0);
            position = opensString ? endOfString(position) : position + 1;
            if (c == '{' || c == '[') {
                depth++;
            } else if ((c == '}' || c == ']') && --depth == 0) {
                return position;
            }
            previous = Character.isWhitespace(c) ? previous : c;
        }
        cutOff = true;
        return reply.length();
    }

    private int endOfString(int start) {
        int position = start + 1;
        while (position < reply.length() && reply.charAt(position) != reply.charAt(start)) {
            position += reply.charAt(position) == '\\' ? 2 : 1;
        }
        return position + 1;
    }

    private int after(String closer, int from) {
        int found = reply.indexOf(closer, from);
        return found < 0 ? reply.length() : found + closer.length();
    }
}
