package dev.concerto.runtime.io;

import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Thrown;

/**
 * A function that the embedder supplied. It fails with {@link Thrown}. {@code what} names its result in error messages.
 */
public interface EmbedderFunction {
    /** Drops the result. */
    void tell(Object... arguments);

    /** Lets other tasks run if the result is a promise or a future. */
    Object answer(String what, Object... arguments);

    /** The same, for a result of a declared type. */
    Object answerAs(TypeRef type, ProgramDefinitions program, String what, Object... arguments);
}
