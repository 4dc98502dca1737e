package dev.concerto.importers.agentus;

import static java.util.stream.Collectors.joining;

import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.SourceSpan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Agentus source into tokens. */
final class AgentusLexer {
    /** Contextual keywords such as {@code model} and {@code param} are not listed, and are lexed as names. */
    private static final Set<String> KEYWORDS = Set.of(
            "let emit return if else while for in fn agent tool send recv try catch throw assert retry exec self true false none and or not"
                    .split(" "));

    private static final Pattern PLAIN = Pattern.compile(
            "(?<skip>[\\h\\f]++|//[^\\n]*+)|(?<name>[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)|(?<number>\\d++(?:\\.\\d++)?)|->|\\+\\+|[=!<>]=|[-+*/%=<>(){}\\[\\],.:;?\\n]");
    private static final String RAW_QUOTES = "\"\"\"";

    private final String text;
    private final ImportLocation file;
    private final Matcher matcher;
    private final List<AgentusToken> tokens = new ArrayList<>();

    /** For each open brace, whether it starts an interpolation. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private int next;
    private int line = 1;
    private int lineStart;

    private AgentusLexer(String text, ImportLocation file) {
        this.text = text;
        this.file = file;
        matcher = PLAIN.matcher(text);
    }

    static List<AgentusToken> tokens(String text, ImportLocation file) {
        AgentusLexer lexer = new AgentusLexer(text, file);
        while (lexer.next < text.length()) {
            lexer.readToken();
        }
        lexer.add(AgentusToken.Kind.END, "", lexer.next);
        return lexer.tokens;
    }

    private void readToken() {
        if (text.startsWith(RAW_QUOTES, next)) {
            readRaw();
        } else if (text.charAt(next) == '"') {
            readPiece();
        } else if (text.charAt(next) == '}' && Boolean.TRUE.equals(braces.poll())) {
            tokens.add(new AgentusToken(AgentusToken.Kind.REJOIN, "}", here()));
            readPiece();
        } else if (matcher.region(next, text.length()).lookingAt()) {
            readPlain(matcher.group());
        } else {
            throw file.at(here())
                    .refuse("unexpected character " + ImportLocation.quote(Character.toString(text.codePointAt(next))));
        }
    }

    private void readPlain(String word) {
        if (matcher.start("skip") >= 0) {
            next = matcher.end();
        } else if (matcher.start("name") >= 0) {
            add(KEYWORDS.contains(word) ? AgentusToken.Kind.KEYWORD : AgentusToken.Kind.NAME, word, matcher.end());
        } else if (matcher.start("number") >= 0) {
            add(AgentusToken.Kind.NUMBER, word, matcher.end());
        } else {
            add(word.equals("\n") ? AgentusToken.Kind.LINE_END : AgentusToken.Kind.SYMBOL, word, matcher.end());
            if (word.equals("{")) {
                braces.push(false);
            }
        }
    }

    /** Scans string text up to the next interpolation or the closing quote. */
    private void readPiece() {
        StringBuilder value = new StringBuilder();
        for (int at = next + 1; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '"' || character == '{') {
                add(character == '"' ? AgentusToken.Kind.STRING : AgentusToken.Kind.PIECE, value.toString(), at + 1);
                if (character == '{') {
                    braces.push(true);
                }
                return;
            }
            int escape = character == '\\' && at + 1 < text.length() ? "ntr\"\\{}".indexOf(text.charAt(at + 1)) : -1;
            value.append(escape < 0 ? character : "\n\t\r\"\\{}".charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        throw file.at(here()).refuse("the string is not closed");
    }

    private void readRaw() {
        int end = text.indexOf(RAW_QUOTES, next + RAW_QUOTES.length());
        if (end < 0) {
            throw file.at(here()).refuse("the string is not closed");
        }
        List<String> lines = new ArrayList<>(
                List.of(text.substring(next + RAW_QUOTES.length(), end).split("\n", -1)));
        if (lines.size() > 1 && lines.getLast().isBlank()) {
            lines.removeLast();
        }
        if (lines.getFirst().isBlank()) {
            lines.removeFirst();
        }
        int indent = lines.stream()
                .filter(each -> !each.isBlank())
                .mapToInt(each -> each.length() - each.stripLeading().length())
                .min()
                .orElse(0);
        add(
                AgentusToken.Kind.STRING,
                lines.stream()
                        .map(each -> each.substring(Math.min(indent, each.length())))
                        .collect(joining("\n")),
                end + RAW_QUOTES.length());
    }

    private SourceSpan here() {
        return new SourceSpan(line, next - lineStart + 1);
    }

    private void add(AgentusToken.Kind kind, String value, int end) {
        SourceSpan start = here();
        SourceSpan last = start;
        for (; next < end; next++) {
            last = here();
            if (text.charAt(next) == '\n') {
                line++;
                lineStart = next + 1;
            }
        }
        tokens.add(new AgentusToken(
                kind, value, new SourceSpan(start.line(), start.column(), last.line(), last.column())));
    }
}
