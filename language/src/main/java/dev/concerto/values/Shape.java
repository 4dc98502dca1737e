package dev.concerto.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;

/** The fixed layout of a struct, or of one variant of an enum. Inline caches compare shapes by identity. */
public final class Shape {
    private final String typeName;
    private final String variant;
    private final List<String> fields;
    private final int size;
    private final boolean positional;

    private Shape(String typeName, String variant, List<String> fields, boolean positional) {
        this.typeName = typeName;
        this.variant = variant;
        this.fields = List.copyOf(fields);
        this.size = fields.size();
        this.positional = positional;
    }

    public static Shape struct(String typeName, List<String> fields) {
        return new Shape(typeName, "", fields, false);
    }

    public static Shape variant(String typeName, String variant, List<String> fields, boolean positional) {
        return new Shape(typeName, variant, fields, positional);
    }

    public String typeName() {
        return typeName;
    }

    /** Empty for a struct. */
    public String variant() {
        return variant;
    }

    @TruffleBoundary
    public String fullName() {
        return variant.isEmpty() ? typeName : typeName + "::" + variant;
    }

    public List<String> fields() {
        return fields;
    }

    public int size() {
        return size;
    }

    public boolean isPositional() {
        return positional;
    }

    @TruffleBoundary
    public int indexOf(String field) {
        return fields.indexOf(field);
    }

    /** Compares by structure, because two programs in one context each have their own shape for the same type. */
    @TruffleBoundary
    @SuppressWarnings("ReferenceEquality")
    public boolean isLike(Shape other) {
        return this == other
                || (typeName.equals(other.typeName) && variant.equals(other.variant) && fields.equals(other.fields));
    }
}
