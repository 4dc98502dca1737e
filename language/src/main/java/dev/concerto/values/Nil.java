package dev.concerto.values;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

@ExportLibrary(InteropLibrary.class)
public final class Nil extends Value {
    public static final Nil VALUE = new Nil();

    private Nil() {}

    @Override
    public String typeName() {
        return "Nil";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append("nil");
    }

    @ExportMessage
    boolean isNull() {
        return true;
    }
}
