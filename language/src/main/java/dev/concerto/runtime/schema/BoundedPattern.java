package dev.concerto.runtime.schema;

import com.networknt.schema.regex.RegularExpression;
import com.networknt.schema.regex.RegularExpressions;
import java.util.regex.Pattern;

/**
 * A schema's {@code pattern}, with a limit on backtracking. The limit counts steps rather than time, so that a replay
 * gets the same result.
 */
final class BoundedPattern implements RegularExpression {
    private static final long STEPS = 100_000_000;
    private static final long STEPS_PER_CHARACTER = 100;

    static final class TooCostly extends RuntimeException {
        TooCostly(String pattern) {
            super("takes too many steps to match against the pattern " + pattern, null, false, false);
        }
    }

    private final String written;
    private final Pattern pattern;

    BoundedPattern(String written) {
        this.written = written;
        pattern = Pattern.compile(RegularExpressions.replaceLongformCharacterProperties(
                RegularExpressions.replaceDollarAnchors(written)));
    }

    @Override
    public boolean matches(String text) {
        return pattern.matcher(new Counted(text)).find();
    }

    private final class Counted implements CharSequence {
        private final String text;
        private long stepsLeft;

        Counted(String text) {
            this.text = text;
            stepsLeft = STEPS + STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--stepsLeft < 0) {
                throw new TooCostly(written);
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
