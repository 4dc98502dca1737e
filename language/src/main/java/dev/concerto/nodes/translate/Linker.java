package dev.concerto.nodes.translate;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.SymbolTable;
import dev.concerto.library.ErrorType;
import dev.concerto.library.Library;
import dev.concerto.nodes.SourceMap;
import dev.concerto.nodes.calls.BuiltinCallee;
import dev.concerto.nodes.calls.BuiltinCode;
import dev.concerto.nodes.calls.Callee;
import dev.concerto.nodes.functions.FunctionRoot;
import dev.concerto.runtime.ConcertoContext;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.ValueMethod;
import dev.concerto.text.TypeRef;
import dev.concerto.values.CallableCode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A program whose functions become nodes when they are first called. */
public abstract class Linker extends RuntimeProgram {
    private final TruffleLanguage<?> language;
    private final BuiltinTable builtins;
    private final SourceMap sources;
    private final MethodResolver methods;
    private final IdentityHashMap<IrFunction, CallableCode> codes = new IdentityHashMap<>();
    private final Map<String, Object> constants = new ConcurrentHashMap<>();
    private final Map<List<String>, Shape> undeclaredShapes = new ConcurrentHashMap<>();

    protected Linker(
            TruffleLanguage<?> language,
            ContextReference<ConcertoContext> context,
            boolean isShared,
            SymbolTable names,
            BuiltinTable builtins,
            SourceMap sources) {
        super(context, isShared, names);
        this.language = language;
        this.builtins = builtins;
        this.sources = sources;
        this.methods = new MethodResolver(this);
        module().bodies().forEach(body -> codes.put(body, new FunctionCode(this, body)));
    }

    @Override
    public CallableCode code(IrFunction body) {
        return requireNonNull(codes.get(body));
    }

    @Override
    public @Nullable ValueMethod method(Object receiver, String name) {
        return methods.asValue(receiver, name);
    }

    public FunctionRoot translate(IrFunction body) {
        return new FunctionTranslator(this, body).translate();
    }

    public TruffleLanguage<?> language() {
        return language;
    }

    public SourceMap sources() {
        return sources;
    }

    MethodResolver methods() {
        return methods;
    }

    Callee builtin(String name, @Nullable TypeRef typeArgument) {
        return new BuiltinCallee(this, requireNonNull(builtins.find(name), name), typeArgument);
    }

    /** The value of a global name that has no slot: a function, a variant or a built-in. */
    Object constant(String name) {
        return constants.computeIfAbsent(name, _ -> {
            IrFunction function = names().function(name);
            if (function != null) {
                return new FunctionValue(code(function));
            }
            if (names().variant(name) != null) {
                Shape variant = requireNonNull(shapes().of(name));
                return variant.size() == 0
                        ? CopyOnWrite.share(StructValue.blank(variant))
                        : new FunctionValue(BuiltinCode.constructor(language, variant));
            }
            String builtin = requireNonNull(names().predefined().resolve(name));
            if (names().predefined().isTool(builtin)) {
                return standardTool(builtin);
            }
            return Library.STANDARD.isErrorVariant(builtin)
                    ? ErrorValue.bare(requireNonNull(ErrorType.named(builtin)))
                    : new FunctionValue(BuiltinCode.of(language, this, requireNonNull(builtins.find(builtin))));
        });
    }

    /** A struct that the module does not declare has the fields that it is built with. */
    Shape shape(String type, List<String> fields) {
        Shape declared = shapes().of(type);
        return declared != null
                ? declared
                : undeclaredShapes.computeIfAbsent(
                        Stream.concat(Stream.of(type), fields.stream().sorted()).toList(),
                        _ -> Shape.struct(type, fields));
    }
}
