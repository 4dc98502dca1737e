package dev.concerto.runtime.schema;

import org.jspecify.annotations.Nullable;

/** A position in a JSON value, such as {@code items[1].n}. The text is built only for an error. */
record JsonPath(@Nullable JsonPath parent, Object step) {
    static final JsonPath ROOT = new JsonPath(null, "");

    JsonPath member(String name) {
        return new JsonPath(this, name);
    }

    JsonPath element(int index) {
        return new JsonPath(this, index);
    }

    @Override
    public String toString() {
        if (parent == null) {
            return "";
        }
        String before = parent.toString();
        return step instanceof Integer ? before + "[" + step + "]" : before + (before.isEmpty() ? "" : ".") + step;
    }
}
