package dev.concerto.compiler.check.types;

import dev.concerto.ir.IrFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The signature of anything that can be called.
 *
 * @param own its own type parameters, which a call can give explicitly
 * @param inherited the type parameters of the receiver's type
 * @param variadic whether the last parameter takes any number of arguments
 */
public record CallSignature(
        String name,
        List<Type.Parameter> own,
        List<Type.Parameter> inherited,
        @Nullable Type receiver,
        List<TypedMember> params,
        boolean variadic,
        Type result) {

    public CallSignature(String name, List<TypedMember> params, Type result) {
        this(name, List.of(), List.of(), null, params, false, result);
    }

    /** A fresh inference variable for each type parameter. */
    public Map<Type.Parameter, Type> freshArguments() {
        Map<Type.Parameter, Type> fresh = new LinkedHashMap<>();
        inherited.forEach(parameter -> fresh.put(parameter, new Type.Unknown()));
        own.forEach(parameter -> fresh.put(parameter, new Type.Unknown()));
        return fresh;
    }

    /** The signature for calling the method as {@code Type::method(receiver, ...)}. */
    public CallSignature withReceiverFirst() {
        return receiver == null
                ? this
                : new CallSignature(
                        name,
                        own,
                        inherited,
                        null,
                        Stream.concat(Stream.of(new TypedMember(IrFunction.SELF, receiver)), params.stream())
                                .toList(),
                        variadic,
                        result);
    }

    public Type asType() {
        return Type.function(params.stream().map(TypedMember::type).toList(), result)
                .substitute(freshArguments());
    }
}
