package dev.concerto.interop;

import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.Handler;
import dev.concerto.runtime.Program;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Nil;

/** A handler that is a function of any language. */
record ForeignHandler(Object executable, ConcertoContext context) implements Handler {
    @Override
    public void tell(Object... arguments) {
        ForeignCode.execute(executable, arguments);
    }

    @Override
    public Object answer(String what, Object... arguments) {
        return Foreign.toGuest(result(arguments), what);
    }

    @Override
    public Object answerAs(TypeRef type, Program program, String what, Object... arguments) {
        Object result = result(arguments);
        return type.is("Nil") ? Nil.VALUE : Foreign.toGuest(result, type, program, what);
    }

    private Object result(Object[] arguments) {
        return new Eventual(context).await(ForeignCode.execute(executable, arguments));
    }
}
