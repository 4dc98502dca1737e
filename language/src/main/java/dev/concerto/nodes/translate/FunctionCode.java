package dev.concerto.nodes.translate;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.SymbolTable;
import dev.concerto.nodes.calls.ToolMethodRoot;
import dev.concerto.runtime.calls.DeclaredCode;
import dev.concerto.runtime.calls.DeclaredParameters;
import dev.concerto.text.Numbers;
import dev.concerto.values.CallableCode;
import dev.concerto.values.Panic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A function of the program. */
final class FunctionCode extends CallableCode implements DeclaredCode {
    private final Linker linker;
    private final IrFunction body;

    FunctionCode(Linker linker, IrFunction body) {
        this(linker, body, linker.names().localsOf(body));
    }

    private FunctionCode(Linker linker, IrFunction body, SymbolTable.Locals locals) {
        super(
                body.qualifiedName(),
                body.paramsWithoutSelf().size() + (locals.takesSelf() ? 1 : 0),
                !locals.captures().isEmpty());
        this.linker = linker;
        this.body = body;
    }

    @Override
    public DeclaredParameters parameters() {
        return new DeclaredParameters(linker, body.paramsWithoutSelf());
    }

    @Override
    protected CallTarget load() {
        CallTarget own = linker.translate(body).getCallTarget();
        boolean isOfTool = linker.names().kindOf(body.owner()).equals("tool");
        return isOfTool ? new ToolMethodRoot(linker.language(), linker, body, own).getCallTarget() : own;
    }

    @Override
    protected Object[] complete(Object[] arguments, @Nullable Node caller) {
        List<IrField> params = body.paramsWithoutSelf();
        int self = arity() - params.size();
        if (self == 0 && arguments.length == arity() + 1 && name().contains("::")) {
            // A method that never mentions its receiver, called through its type.
            return Arrays.copyOfRange(arguments, 1, arguments.length);
        }
        int given = arguments.length - self;
        if (given < 0
                || given > params.size()
                || params.stream().skip(given).anyMatch(param -> linker.defaultOf(param) == null)) {
            throw Panic.at(
                    caller,
                    "`%s` takes %s, not %d",
                    body.displayName(),
                    Numbers.counted(params.size(), "argument"),
                    Math.max(0, given));
        }
        return Stream.concat(
                        Arrays.stream(arguments), params.stream().skip(given).map(linker::defaultOf))
                .toArray();
    }
}
