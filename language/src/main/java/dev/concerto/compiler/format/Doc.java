package dev.concerto.compiler.format;

import java.util.List;

/** A document with optional line breaks, after Wadler's "A prettier printer". */
sealed interface Doc {
    /** Whether it contains a forced line break. */
    boolean breaks();

    record Text(String text) implements Doc {
        @Override
        public boolean breaks() {
            return text.indexOf('\n') >= 0;
        }
    }

    /** A trailing comment. It may exceed the line width, so it never makes the code before it wrap. */
    record Remark(String text) implements Doc {
        @Override
        public boolean breaks() {
            return true;
        }
    }

    enum Blank implements Doc {
        NONE,
        SPACE,
        /** A line break if the group is broken, and otherwise nothing. */
        SOFT,
        /** A line break if the group is broken, and otherwise a space. */
        LINE,
        HARD,
        EMPTY_LINE;

        @Override
        public boolean breaks() {
            return this == HARD || this == EMPTY_LINE;
        }
    }

    /** A trailing comma, printed only if the group is broken. */
    record LastComma() implements Doc {
        @Override
        public boolean breaks() {
            return false;
        }
    }

    record Concat(List<Doc> parts, boolean breaks) implements Doc {}

    record Indent(Doc inner, boolean breaks) implements Doc {}

    /** Printed on one line if it fits. Otherwise it is broken: all of its own optional line breaks are taken. */
    record Group(Doc inner, boolean breaks) implements Doc {}

    /**
     * Prints {@code hugged} if {@code plain} does not fit on one line but {@code head}, the first line of
     * {@code hugged}, does. Otherwise prints {@code plain}.
     */
    record Hug(Doc plain, Doc head, Doc hugged, boolean breaks) implements Doc {}

    static Doc of(Doc... parts) {
        return of(List.of(parts));
    }

    static Doc of(List<Doc> parts) {
        return new Concat(List.copyOf(parts), parts.stream().anyMatch(Doc::breaks));
    }

    static Doc indent(Doc... parts) {
        Doc inner = of(parts);
        return new Indent(inner, inner.breaks());
    }

    static Doc group(Doc... parts) {
        Doc inner = of(parts);
        return new Group(inner, inner.breaks());
    }
}
