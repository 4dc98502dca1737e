package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.library.ErrorType;
import dev.concerto.library.Library;
import java.util.HashMap;
import java.util.Map;

/** A built-in error. It displays as its message, and is accepted wherever a String is expected. */
public final class ErrorValue extends Value {
    private final ErrorType type;
    private final Text message;
    private final Map<String, Object> fields;

    /** Whether it is a variant's name with no message, as in a pattern. It then equals every error of that variant. */
    private final boolean bare;

    private ErrorValue(ErrorType type, String message, Map<String, Object> fields, boolean bare) {
        this.type = type;
        this.message = Text.of(message);
        this.fields = fields;
        this.bare = bare;
    }

    @TruffleBoundary
    public static ErrorValue of(ErrorType type, String message) {
        return new ErrorValue(type, message, Map.of(), false);
    }

    public static ErrorValue bare(ErrorType type) {
        return new ErrorValue(type, type.qualifiedName(), Map.of(), true);
    }

    /** A copy with one more field. A Java string is converted to a Text. */
    @TruffleBoundary
    public ErrorValue with(String field, Object value) {
        Map<String, Object> more = new HashMap<>(fields);
        more.put(field, value instanceof String string ? Text.of(string) : CopyOnWrite.share(value));
        return new ErrorValue(type, message.string(), more, false);
    }

    @TruffleBoundary
    public ErrorValue withMessage(String newMessage) {
        return new ErrorValue(type, newMessage, fields, false);
    }

    public Text message() {
        return message;
    }

    public ErrorType type() {
        return type;
    }

    public boolean isBare() {
        return bare;
    }

    /** What it carries besides its message. */
    public Map<String, Object> fields() {
        return fields;
    }

    /** Nil for a field that this error does not carry. */
    @TruffleBoundary
    public Object field(String name) {
        return name.equals("message") ? message : fields.getOrDefault(name, Nil.VALUE);
    }

    /** What a pattern such as {@code SchemaError::MissingField(x)} binds. */
    @TruffleBoundary
    public Object payload() {
        return type == ErrorType.MISSING_FIELD ? fields.getOrDefault("field", message) : message;
    }

    /** Whether it came from a call to a model or an agent. */
    @TruffleBoundary
    public boolean isFromModel() {
        return fields.containsKey("model");
    }

    /** Whether a type name from a program matches it: {@code Error}, its family, or its family and variant. */
    @TruffleBoundary
    public boolean hasTypeNamed(String name) {
        return name.equals(Library.ERROR) || name.equals(type.family()) || name.equals(type.qualifiedName());
    }

    boolean sameAs(ErrorValue other) {
        return type == other.type && (bare || other.bare || message.sameAs(other.message));
    }

    @Override
    public String typeName() {
        return type.family();
    }

    @Override
    public String libraryType() {
        return Library.ERROR;
    }

    @Override
    protected void display(StringBuilder out) {
        message.display(out);
    }
}
