package dev.concerto.launcher.files;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of {@code NAME=value} lines. Its errors never quote a line, which may hold a key. */
public final class EnvFile {
    private static final int MAX_MIB = 1;
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:export\\s+)?([A-Za-z_][A-Za-z0-9_.-]*)\\s*=(.*)", Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("\\s#");

    private final String name;
    private final Iterator<String> lines;
    private int lineNumber;

    private EnvFile(String name, String text) {
        this.name = name;
        this.lines = text.lines().iterator();
    }

    public static Map<String, String> read(CommandSession session, String name) {
        return new EnvFile(name, TextFiles.read(session.resolve(name), name, MAX_MIB)).variables();
    }

    private Map<String, String> variables() {
        Map<String, String> variables = new HashMap<>();
        while (lines.hasNext()) {
            String line = nextLine().stripLeading();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (!assignment.matches()) {
                throw mistake(lineNumber, "expected NAME=value");
            }
            variables.put(assignment.group(1), value(assignment.group(2)));
        }
        return variables;
    }

    private String nextLine() {
        lineNumber++;
        String line = lines.next();
        if (line.indexOf('\0') >= 0) {
            throw mistake(lineNumber, "a variable cannot hold a NUL character");
        }
        return line;
    }

    private String value(String written) {
        String text = written.stripLeading();
        if (text.startsWith("\"") || text.startsWith("'")) {
            return quoted(text);
        }
        Matcher comment = COMMENT.matcher(written);
        return (comment.find() ? written.substring(0, comment.start()) : written).strip();
    }

    private String quoted(String opening) {
        int firstLine = lineNumber;
        char quote = opening.charAt(0);
        StringBuilder value = new StringBuilder();
        String line = opening.substring(1);
        int end = appendUntil(quote, line, value);
        while (end < 0) {
            if (!lines.hasNext()) {
                throw mistake(firstLine, "the value's quote is never closed");
            }
            line = nextLine();
            end = appendUntil(quote, line, value.append('\n'));
        }
        String rest = line.substring(end + 1).strip();
        if (!rest.isEmpty() && !rest.startsWith("#")) {
            throw mistake(lineNumber, "there is text after the value's closing quote");
        }
        return value.toString();
    }

    /** Returns the index of the closing quote, or -1 if the value continues on the next line. */
    private static int appendUntil(char quote, String line, StringBuilder value) {
        int at = 0;
        while (at < line.length() && line.charAt(at) != quote) {
            boolean mayEscape = quote == '"' && line.charAt(at) == '\\' && at + 1 < line.length();
            int escape = mayEscape ? "nrt\"\\".indexOf(line.charAt(at + 1)) : -1;
            value.append(escape < 0 ? line.charAt(at) : "\n\r\t\"\\".charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        return at < line.length() ? at : -1;
    }

    private BadInput mistake(int line, String cause) {
        return new BadInput(name + ":" + line + ": " + cause);
    }
}
