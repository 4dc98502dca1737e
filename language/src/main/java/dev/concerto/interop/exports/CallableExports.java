package dev.concerto.interop.exports;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.runtime.pipelines.Pipeline;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Value;
import org.jspecify.annotations.Nullable;

/** A function or a pipeline. */
@ExportLibrary(value = InteropLibrary.class, receiverType = Value.class)
@SuppressWarnings("unused")
final class CallableExports extends ObjectExports {
    @ExportMessage
    static boolean isExecutable(Value callable) {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    static Object execute(Value callable, Object[] arguments) {
        return callable instanceof Pipeline pipeline
                ? InboundCalls.run(pipeline, arguments)
                : InboundCalls.call((FunctionValue) callable, arguments);
    }

    @ExportMessage
    static boolean hasExecutableName(Value callable) {
        return true;
    }

    @ExportMessage
    static Object getExecutableName(Value callable) {
        return callable instanceof Pipeline pipeline
                ? pipeline.name()
                : ((FunctionValue) callable).code().name();
    }

    @ExportMessage
    @TruffleBoundary
    static boolean hasSourceLocation(Value callable) {
        return sectionOf(callable) != null;
    }

    @ExportMessage
    @TruffleBoundary
    static SourceSection getSourceLocation(Value callable) throws UnsupportedMessageException {
        SourceSection section = sectionOf(callable);
        if (section == null) {
            throw UnsupportedMessageException.create();
        }
        return section;
    }

    private static @Nullable SourceSection sectionOf(Value callable) {
        return callable instanceof FunctionValue function && function.code().target() instanceof RootCallTarget target
                ? target.getRootNode().getSourceSection()
                : null;
    }
}
