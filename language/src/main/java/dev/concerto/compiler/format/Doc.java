package dev.concerto.compiler.format;

import java.util.List;

/** Text with the places where a line may end, after Wadler's "A prettier printer". */
sealed interface Doc {
    /** Whether it cannot stand on one line. */
    boolean breaks();

    record Text(String text) implements Doc {
        @Override
        public boolean breaks() {
            return text.indexOf('\n') >= 0;
        }
    }

    /** A comment that ends its line. It may pass the width, and so does not make the code before it wrap. */
    record Remark(String text) implements Doc {
        @Override
        public boolean breaks() {
            return true;
        }
    }

    enum Blank implements Doc {
        NONE,
        SPACE,
        /** A line's end where the group is broken, and otherwise nothing. */
        SOFT,
        /** A line's end where the group is broken, and otherwise a space. */
        LINE,
        HARD,
        EMPTY_LINE;

        @Override
        public boolean breaks() {
            return this == HARD || this == EMPTY_LINE;
        }
    }

    /** A comma that is printed only where the group is broken. */
    record LastComma() implements Doc {
        @Override
        public boolean breaks() {
            return false;
        }
    }

    record Concat(List<Doc> parts, boolean breaks) implements Doc {}

    record Indent(Doc inner, boolean breaks) implements Doc {}

    /** On one line if it fits; if not, each of its own lines ends. */
    record Group(Doc inner, boolean breaks) implements Doc {}

    /** {@code plain} if that fits one line, or if {@code head}, the first line of {@code hugged}, does not. */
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
