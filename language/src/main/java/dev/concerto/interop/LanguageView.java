package dev.concerto.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.concerto.ConcertoLanguage;
import dev.concerto.values.Values;

/** The language view of a number, a Bool or a foreign value, by which instruments show it in Concerto's terms. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class LanguageView implements TruffleObject {
    final Object value;

    public LanguageView(Object value) {
        this.value = value;
    }

    @ExportMessage(name = "hasLanguage")
    @ExportMessage(name = "hasMetaObject")
    boolean isOurs() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return ConcertoLanguage.class;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.of(value);
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        Object scalar = ForeignValues.scalar(value);
        return scalar != null
                ? Values.display(scalar)
                : InteropLibrary.getUncached().toDisplayString(value, allowSideEffects);
    }
}
