package dev.concerto.runtime;

import dev.concerto.text.TypeRef;

/** A function of the embedding program. Its failure is a {@link Thrown}. A message calls its result {@code what}. */
public interface Handler {
    /** Drops the result. */
    void tell(Object... arguments);

    /** Lets other tasks run if the result is a promise or a future. */
    Object answer(String what, Object... arguments);

    /** The same, for a result of a declared type. */
    Object answerAs(TypeRef type, Program program, String what, Object... arguments);
}
