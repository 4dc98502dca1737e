package dev.concerto.text;

import java.util.HexFormat;
import tools.jackson.databind.JsonNode;

/** Builds JSON text, compact or indented. A float always has a decimal point, so that it is read back as a float. */
public final class JsonWriter {
    private final StringBuilder out = new StringBuilder(256);
    private final int indent;
    private int depth;
    private boolean empty;

    public JsonWriter(int indent) {
        this.indent = indent;
    }

    public JsonWriter open(char bracket) {
        out.append(bracket);
        depth++;
        empty = true;
        return this;
    }

    public JsonWriter close(char bracket) {
        depth--;
        if (!empty) {
            newLine();
        }
        out.append(bracket);
        empty = false;
        return this;
    }

    /** Starts the next element of an array. */
    public JsonWriter element() {
        if (!empty) {
            out.append(',');
        }
        empty = false;
        newLine();
        return this;
    }

    public JsonWriter key(String name) {
        element().string(name).out.append(':');
        return indent > 0 ? raw(" ") : this;
    }

    public JsonWriter string(String text) {
        out.append('"');
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!isPlain(text.charAt(i))) {
                out.append(text.substring(start, i));
                escape(text.charAt(i));
                start = i + 1;
            }
        }
        out.append(text.substring(start)).append('"');
        return this;
    }

    /** Whether the character needs no escape inside a JSON string. */
    static boolean isPlain(char character) {
        return character >= ' ' && character != '"' && character != '\\';
    }

    private void escape(char character) {
        int kind = "\"\\\b\f\n\r\t".indexOf(character);
        if (kind >= 0) {
            out.append('\\').append("\"\\bfnrt".charAt(kind));
        } else {
            out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(character));
        }
    }

    public JsonWriter number(long value) {
        out.append(value);
        return this;
    }

    public JsonWriter number(double value) {
        if (!Double.isFinite(value)) {
            return raw("null");
        }
        String plain = Numbers.display(value);
        if (plain.length() > 24) {
            return raw(Double.toString(value).replace('E', 'e'));
        }
        return raw(plain.indexOf('.') < 0 ? plain + ".0" : plain);
    }

    public JsonWriter raw(String json) {
        out.append(json);
        return this;
    }

    public JsonWriter tree(JsonNode value) {
        switch (value.getNodeType()) {
            case OBJECT -> {
                open('{');
                value.properties().forEach(entry -> key(entry.getKey()).tree(entry.getValue()));
                close('}');
            }
            case ARRAY -> {
                open('[');
                value.forEach(item -> element().tree(item));
                close(']');
            }
            case NUMBER -> {
                if (value.isIntegralNumber()) {
                    raw(value.numberValue().toString());
                } else {
                    number(value.numberValue().doubleValue());
                }
            }
            case STRING -> string(value.stringValue());
            case BOOLEAN -> raw(String.valueOf(value.booleanValue()));
            default -> raw("null");
        }
        return this;
    }

    private void newLine() {
        if (indent > 0) {
            out.append('\n').repeat(' ', depth * indent);
        }
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
