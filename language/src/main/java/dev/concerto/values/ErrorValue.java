package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;

/** One of the runtime's own errors. It displays as its message, and serves wherever a String is expected. */
public final class ErrorValue extends Value {
    private final String family;
    private final String variant;
    private final Text message;
    private final Map<String, Object> fields;

    /** Whether it is only a variant's name, as a pattern is: then it equals every error of that variant. */
    private final boolean bare;

    private ErrorValue(String family, String variant, String message, Map<String, Object> fields, boolean bare) {
        this.family = family;
        this.variant = variant;
        this.message = Text.of(message);
        this.fields = fields;
        this.bare = bare;
    }

    /** {@code type} is a family, alone or with its variant: {@code FsError}, {@code EmitError::Timeout}. */
    @TruffleBoundary
    public static ErrorValue of(String type, String message) {
        int split = type.indexOf("::");
        return new ErrorValue(
                split < 0 ? type : type.substring(0, split),
                split < 0 ? "" : type.substring(split + 2),
                message,
                Map.of(),
                false);
    }

    public static ErrorValue bare(String type) {
        ErrorValue error = of(type, type);
        return new ErrorValue(error.family, error.variant, type, Map.of(), true);
    }

    /** A Java string stands for a Text. */
    @TruffleBoundary
    public ErrorValue with(String field, Object value) {
        Map<String, Object> more = new HashMap<>(fields);
        more.put(field, value instanceof String string ? Text.of(string) : CopyOnWrite.share(value));
        return new ErrorValue(family, variant, message.string(), more, false);
    }

    @TruffleBoundary
    public ErrorValue withMessage(String newMessage) {
        return new ErrorValue(family, variant, newMessage, fields, false);
    }

    public Text message() {
        return message;
    }

    /** Empty for an error that has only a family. */
    public String variant() {
        return variant;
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
        return variant.equals("MissingField") ? fields.getOrDefault("field", message) : message;
    }

    /** Whether a call to a model or an agent ended with it. */
    @TruffleBoundary
    public boolean isFromModel() {
        return fields.containsKey("model");
    }

    /** Whether it has the named type: Error, its family, or its family and variant. */
    @TruffleBoundary
    public boolean is(String type) {
        return type.equals(family)
                || type.equals("Error")
                || (!variant.isEmpty() && type.equals(family + "::" + variant));
    }

    boolean sameAs(ErrorValue other) {
        return family.equals(other.family)
                && variant.equals(other.variant)
                && (bare || other.bare || message.sameAs(other.message));
    }

    @Override
    public String typeName() {
        return family;
    }

    @Override
    public String libraryType() {
        return "Error";
    }

    @Override
    protected void display(StringBuilder out) {
        message.display(out);
    }
}
