package dev.concerto.builtins.formats;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Cell;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * How a dynamically typed format displays its values.
 *
 * @param nothing its word for nil
 * @param isJson whether to write JSON: strings are quoted, and a value that JSON lacks becomes null or a string
 */
record ValueNotation(String nothing, boolean isJson) {
    @TruffleBoundary
    Text of(Object value) {
        if (value instanceof Text text && !isJson) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        write(value, out, Collections.newSetFromMap(new IdentityHashMap<>()));
        return Text.of(out.toString());
    }

    private void write(Object value, StringBuilder out, Set<Cell> enclosing) {
        Text.checkedLength(out.length());
        switch (value) {
            case Nil _ -> out.append(nothing);
            case Boolean _, Long _ -> out.append(value);
            case Double number ->
                out.append(isJson && !Double.isFinite(number) ? "null" : Numbers.display(number + 0.0));
            case Cell cell
            when !(CellCollections.tagOf(cell) instanceof Nil) -> write(CellCollections.tagOf(cell), out, enclosing);
            case Cell cell -> writeOnce(cell, out, enclosing);
            case ArrayValue array -> {
                out.append('[');
                for (int i = 0; i < array.size(); i++) {
                    write(array.get(i), out.append(i > 0 ? ", " : ""), enclosing);
                }
                out.append(']');
            }
            case MapValue map -> {
                int start = out.append('{').length();
                map.forEach((key, member) -> {
                    out.append(out.length() > start ? ", " : "");
                    out.append(isJson ? Json.quote(Values.display(key)) : "\"" + Values.display(key) + "\"");
                    write(member, out.append(": "), enclosing);
                });
                out.append('}');
            }
            default -> out.append(isJson ? Json.quote(Values.display(value)) : Values.display(value));
        }
    }

    private void writeOnce(Cell cell, StringBuilder out, Set<Cell> enclosing) {
        if (enclosing.add(cell)) {
            write(cell.content(), out, enclosing);
            enclosing.remove(cell);
        } else if (isJson) {
            throw Panic.of("a value that holds itself cannot be written as JSON");
        } else {
            out.append("...");
        }
    }
}
