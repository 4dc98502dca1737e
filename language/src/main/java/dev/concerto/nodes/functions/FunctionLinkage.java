package dev.concerto.nodes.functions;

import com.oracle.truffle.api.TruffleLanguage;
import dev.concerto.ir.IrFunction;
import dev.concerto.nodes.SourceMap;
import dev.concerto.runtime.RuntimeProgram;
import java.util.function.Function;

/**
 * What the roots of one program's functions have in common.
 *
 * @param translator translates a function afresh, when Truffle splits its call target
 */
public record FunctionLinkage(
        TruffleLanguage<?> language,
        RuntimeProgram program,
        SourceMap sources,
        Function<IrFunction, FunctionRoot> translator) {}
