package dev.concerto.interop;

import dev.concerto.text.Excerpts;
import dev.concerto.values.Values;
import java.util.function.Supplier;

/** A foreign value cannot be converted. The path to the faulty part is built up as the exception unwinds. */
public final class ConversionFailure extends RuntimeException {
    private final StringBuilder path = new StringBuilder();

    ConversionFailure(String reason) {
        super(reason, null, false, false);
    }

    static ConversionFailure expected(Object expected, Object value) {
        return new ConversionFailure(
                "expected " + expected + ", but got " + Values.typeName(value) + " " + Values.describe(value));
    }

    /** Runs {@code work}, and adds {@code step}, an index or a member's name, to the path of a failure. */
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
