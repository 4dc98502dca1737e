package dev.concerto.runtime.io;

import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Thrown;

/** A function of the embedding program. Its failure is a {@link Thrown}. A message calls its result {@code what}. */
public interface EmbedderFunction {
    /** Drops the result. */
    void tell(Object... arguments);

    /** Lets other tasks run if the result is a promise or a future. */
    Object answer(String what, Object... arguments);

    /** The same, for a result of a declared type. */
    Object answerAs(TypeRef type, ProgramDefinitions program, String what, Object... arguments);
}
