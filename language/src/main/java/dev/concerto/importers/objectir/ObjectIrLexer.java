package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits ObjectIR's text form into tokens, one at a time. */
final class ObjectIrLexer {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<skip>[\\h\\f]++|//[^\\n]*+)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|-?\\d[\\d.]*+(?:[eE][-+]?\\d++)?|[\\p{L}_.][\\p{L}\\p{M}\\p{N}_.`]*+(?:\\[]|\\?)*+|->|[=!<>]=|[<>(){},:;\\n]");

    private final String text;
    private final Matcher matcher;
    private ImportLocation place;
    private String word = "";
    private int position;
    private int line = 1;
    private int lineStart;

    ObjectIrLexer(String text, ImportLocation file) {
        this.text = text;
        matcher = TOKEN.matcher(text);
        place = file;
        take();
    }

    /** Empty at the end of the file. */
    String peek() {
        return word;
    }

    /** The location of the next token. */
    ImportLocation place() {
        return place;
    }

    void enter(String function) {
        place = place.in(function);
    }

    String take() {
        String taken = word;
        if (taken.equals("\n")) {
            line++;
            lineStart = position;
        }
        do {
            place = place.at(new SourceSpan(line, position - lineStart + 1));
            if (position == text.length()) {
                word = "";
                return taken;
            }
            if (!matcher.region(position, text.length()).lookingAt()) {
                throw place.refuse(
                        text.charAt(position) == '"'
                                ? "the string is not closed"
                                : "unexpected character "
                                        + ImportLocation.quote(Character.toString(text.codePointAt(position))));
            }
            position = matcher.end();
        } while (matcher.start("skip") >= 0);
        word = matcher.group();
        place = place.at(new SourceSpan(line, matcher.start() - lineStart + 1, line, position - lineStart));
        return taken;
    }

    boolean accept(String wanted) {
        boolean found = word.equals(wanted);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String wanted) {
        skipLines();
        if (!accept(wanted)) {
            throw expected("`" + wanted + "`");
        }
    }

    boolean atName() {
        return !word.isEmpty()
                && (Character.isLetter(word.codePointAt(0)) || word.startsWith("_") || word.startsWith("."));
    }

    String name(String what) {
        if (!atName()) {
            throw expected(what);
        }
        return take();
    }

    void skipLines() {
        while (word.equals("\n") || word.equals(";")) {
            take();
        }
    }

    /** Parses comma-separated items in parentheses. */
    <T> List<T> list(Supplier<T> item) {
        expect("(");
        List<T> items = new ArrayList<>();
        for (skipLines(); !word.equals(")") && (items.isEmpty() || accept(",")); skipLines()) {
            skipLines();
            items.add(item.get());
        }
        expect(")");
        return items;
    }

    BadInput expected(String what) {
        String found = word.isEmpty()
                ? "the end of the file"
                : word.equals("\n") ? "the end of the line" : ImportLocation.quote(word);
        return place.refuse("expected " + what + ", but found " + found);
    }
}
