package dev.concerto.text;

/** Words a Java failure that no program caused. */
public final class InternalFailures {
    public static final String NO_THREAD =
            "the system has refused another thread; raise its limit on processes (`ulimit -u`)"
                    + " or on address space (`ulimit -v`), or run fewer tasks at once";

    private InternalFailures() {}

    /** The JVM and the native executable both report it as a lack of memory. */
    public static boolean isThreadRefusal(Throwable failure) {
        return failure instanceof OutOfMemoryError
                && String.valueOf(failure.getMessage()).contains("native thread");
    }

    /** For a bug it names only the class, since an exception's message may quote a credential. */
    public static String describe(Throwable failure) {
        return isThreadRefusal(failure)
                ? NO_THREAD
                : "internal error: " + failure.getClass().getName();
    }
}
