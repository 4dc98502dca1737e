package dev.concerto.interop;

import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Nil;

/** An embedder's function, as an executable interop value of any language. */
record ForeignHandler(Object executable, ConcertoContext context) implements EmbedderFunction {
    @Override
    public void tell(Object... arguments) {
        ForeignCode.execute(executable, arguments);
    }

    @Override
    public Object answer(String what, Object... arguments) {
        return ForeignValues.toGuest(result(arguments), what);
    }

    @Override
    public Object answerAs(TypeRef type, ProgramDefinitions program, String what, Object... arguments) {
        Object result = result(arguments);
        return type.is("Nil") ? Nil.VALUE : ForeignValues.toGuest(result, type, program, what);
    }

    private Object result(Object[] arguments) {
        return new PromiseWaiter(context).await(ForeignCode.execute(executable, arguments));
    }
}
