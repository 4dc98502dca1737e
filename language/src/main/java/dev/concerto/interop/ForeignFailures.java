package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.tasks.TaskCancelled;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Thrown;

/** Converts the exceptions of Java and of other languages to guest errors. */
final class ForeignFailures {
    private ForeignFailures() {}

    /** An error that {@code catch} takes. Concerto's own exceptions, an interrupt and an exit pass through. */
    static AbstractTruffleException asGuest(AbstractTruffleException failure) {
        if (failure instanceof Panic
                || failure instanceof Thrown
                || failure instanceof TaskCancelled
                || stopsTheRun(failure)) {
            return failure;
        }
        return Thrown.of(ErrorValue.of(ErrorType.RUNTIME, message(failure)));
    }

    private static boolean stopsTheRun(AbstractTruffleException failure) {
        try {
            ExceptionType type = InteropLibrary.getUncached().getExceptionType(failure);
            return type == ExceptionType.INTERRUPT || type == ExceptionType.EXIT;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    static String message(Object failure) {
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            if (interop.isString(failure)) {
                return interop.asString(failure);
            }
            return interop.asString(
                    interop.hasExceptionMessage(failure)
                            ? interop.getExceptionMessage(failure)
                            : interop.toDisplayString(failure));
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
