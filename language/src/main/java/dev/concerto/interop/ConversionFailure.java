package dev.concerto.interop;

import dev.concerto.text.Excerpts;
import dev.concerto.values.Values;
import java.util.function.Supplier;

/** A value from outside that cannot be taken. The way to the faulty part is added as it unwinds. */
public final class ConversionFailure extends RuntimeException {
    private final StringBuilder path = new StringBuilder();

    ConversionFailure(String reason) {
        super(reason, null, false, false);
    }

    static ConversionFailure expected(Object expected, Object value) {
        return new ConversionFailure(
                "expected " + expected + ", but got " + Values.typeName(value) + " " + Values.describe(value));
    }

    /** Does the work on an element, whose step is an index, or on a member. */
    static Object inside(Object step, Supplier<Object> work) {
        try {
            return work.get();
        } catch (ConversionFailure misfit) {
            misfit.path.insert(0, step instanceof Number ? "[" + step + "]" : "." + step);
            throw misfit;
        }
    }

    String about(String what) {
        String place = path.isEmpty() ? "" : " at `" + Excerpts.shorten(path.toString(), 80) + "`";
        return what + " does not fit" + place + ": " + getMessage();
    }
}
