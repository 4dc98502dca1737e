package dev.concerto.library;

import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** Reads one line of {@code library.txt}. */
final class LibraryLineParser {
    private static final String DOC = " -- ";

    private LibraryLineParser() {}

    static Signature signature(String line) {
        int doc = line.indexOf(DOC);
        int open = line.indexOf('(');
        int close = end(line, open + 1, ')');
        String head = line.substring("fn ".length(), open);
        int dot = head.indexOf('.');
        TypeRef receiver = dot < 0 ? null : TypeRef.parse(head.substring(0, dot));
        String own = head.substring(dot + 1);
        int angle = own.indexOf('<');
        List<String> typeParams = angle < 0 ? List.of() : split(own.substring(angle + 1, own.length() - 1));
        String name = (receiver == null ? "" : receiver.name() + ".") + (angle < 0 ? own : own.substring(0, angle));
        List<String> params = split(line.substring(open + 1, close));
        boolean mutates = receiver != null && params.removeFirst().equals("mut self");
        TypeRef result = close + 1 == doc ? TypeRef.NIL : TypeRef.parse(line.substring(close + ") -> ".length(), doc));
        return new Signature(
                name, typeParams, receiver, mutates, params(params), result, line.substring(doc + DOC.length()));
    }

    static BuiltinType type(String line) {
        int doc = line.indexOf(DOC);
        int open = line.indexOf('{');
        int close = line.indexOf('}');
        String variants = line.substring(close + 1, doc).strip();
        return new BuiltinType(
                line.substring(line.indexOf(' '), open).strip(),
                line.startsWith("error"),
                params(split(line.substring(open + 1, close).strip())),
                variants.isEmpty() ? List.of() : List.of(variants.split(" ")),
                line.substring(doc + DOC.length()));
    }

    private static List<Signature.Param> params(List<String> texts) {
        List<Signature.Param> params = new ArrayList<>();
        for (String text : texts) {
            String name = text.substring(0, text.indexOf(':'));
            TypeRef type = TypeRef.parse(text.substring(name.length() + 1));
            params.add(new Signature.Param(
                    name.replace("?", "").replace("...", ""), type, name.endsWith("?"), name.startsWith("...")));
        }
        return List.copyOf(params);
    }

    private static List<String> split(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < list.length()) {
            int end = end(list, start, ',');
            items.add(list.substring(start, end).strip());
            start = end + 1;
        }
        return items;
    }

    /** The first {@code delimiter} outside any brackets, or the end of the text. */
    private static int end(String text, int start, char delimiter) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && c == delimiter) {
                return i;
            }
            if (c == '(' || c == '<') {
                depth++;
            } else if (c == ')' || (c == '>' && text.charAt(i - 1) != '-')) {
                depth--;
            }
        }
        return text.length();
    }
}
