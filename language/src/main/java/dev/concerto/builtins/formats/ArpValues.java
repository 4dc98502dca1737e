package dev.concerto.builtins.formats;

import dev.concerto.values.ArrayValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;
import java.util.List;

/** arp's values beyond integers, Bools and strings, and the operators on all of them. A poly is an array of notes. */
final class ArpValues {
    static final Word ON = new Word("On");
    static final Word OFF = new Word("Off");
    static final Word TIE = new Word("Tie");
    static final Word UNDEF = new Word("undef");
    static final Word ERROR = new Word("error");
    static final Word PORT = new Word("<port>");

    /** An atom: a value with no content but its identity. */
    static final class Word extends OpaqueValue {
        private Word(String word) {
            super(word);
        }

        @Override
        protected void display(StringBuilder out) {
            out.append(typeName());
        }
    }

    static final class Note extends OpaqueValue {
        final long pitch;
        final Word gate;
        final long velocity;

        Note(long pitch, Word gate, long velocity) {
            super("Mono");
            this.pitch = pitch;
            this.gate = gate;
            this.velocity = velocity;
        }

        @Override
        protected void display(StringBuilder out) {
            out.append("(" + pitch + ", " + gate + ", " + velocity + ")");
        }
    }

    private ArpValues() {}

    static Object constant(String name) {
        return switch (name) {
            case "On" -> ON;
            case "Off" -> OFF;
            case "Tie" -> TIE;
            case "undef" -> UNDEF;
            case "MONO_OFF" -> new Note(0, OFF, 0);
            default -> ERROR;
        };
    }

    static Object operate(String name, List<Object> operands) {
        Object first = operands.isEmpty() ? ERROR : operands.getFirst();
        Object last = operands.isEmpty() ? ERROR : operands.getLast();
        return switch (name) {
            case "Poly" -> operands.stream().allMatch(Note.class::isInstance) ? ArrayValue.of(operands) : ERROR;
            case "Mono" ->
                first instanceof Long pitch
                                && last instanceof Long velocity
                                && operands.size() == 3
                                && List.of(ON, OFF, TIE).contains(operands.get(1))
                        ? new Note(pitch, (Word) operands.get(1), velocity)
                        : ERROR;
            case "Indx" ->
                first instanceof ArrayValue poly && last instanceof Long index && poly.inRange(index)
                        ? poly.get(index.intValue())
                        : ERROR;
            case "Fld" -> first instanceof Note note ? field(note, last.toString()) : ERROR;
            case "open_out" -> first instanceof Text ? PORT : ERROR;
            case "Min" -> first instanceof Long number ? (Object) (-number) : ERROR;
            case "Not" -> first instanceof Boolean flag ? (Object) !flag : ERROR;
            case "And" -> first instanceof Boolean x && last instanceof Boolean y ? (Object) (x && y) : ERROR;
            case "Or" -> first instanceof Boolean x && last instanceof Boolean y ? (Object) (x || y) : ERROR;
            case "Eq", "Neq", "Ge", "Le", "Gt", "Lt" -> compare(name, first, last);
            default -> first instanceof Long x && last instanceof Long y ? calculate(name, x, y) : ERROR;
        };
    }

    private static Object field(Note note, String name) {
        return switch (name) {
            case "pitch" -> note.pitch;
            case "gate" -> note.gate;
            case "vel" -> note.velocity;
            default -> ERROR;
        };
    }

    private static Object calculate(String name, long x, long y) {
        return switch (name) {
            case "Add" -> x + y;
            case "Sub" -> x - y;
            case "Mul" -> x * y;
            case "Div" -> y == 0 ? ERROR : (Object) (x / y);
            case "Mod" -> y == 0 ? ERROR : (Object) (x % y);
            default -> ERROR;
        };
    }

    private static Object compare(String name, Object left, Object right) {
        boolean hasOrder = left instanceof Long || left instanceof Boolean || left instanceof Text;
        if (!hasOrder || left.getClass() != right.getClass()) {
            return ERROR;
        }
        int order = Values.compare(left, right, null);
        return switch (name) {
            case "Eq" -> order == 0;
            case "Neq" -> order != 0;
            case "Ge" -> order >= 0;
            case "Le" -> order <= 0;
            case "Gt" -> order > 0;
            default -> order < 0;
        };
    }
}
